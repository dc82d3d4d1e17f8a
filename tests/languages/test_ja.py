"""Japanese, construction by construction: what is said, what is understood, and what is refused."""

import pytest

from aff import Translator


@pytest.fixture(scope="module")
def translator() -> Translator:
    return Translator()


def meaning(translator: Translator, text: str, language: str) -> object:
    result = translator.translate(text, language, "en")
    assert result.error is None, f"{text}: {result.error}"
    return result.interlingua


@pytest.mark.parametrize(
    ("english", "japanese"),
    [
        # The noun chooses its verb for "have".
        ("I have a rash.", "発疹があります。"),
        ("I have a runny nose.", "鼻水が出ます。"),
        ("I have tinnitus.", "耳鳴りがします。"),
        ("I have a cold.", "風邪をひいています。"),
        ("I have leukemia.", "白血病です。"),
        ("I have three dogs.", "犬を3匹飼っています。"),
        ("My elbow hurts.", "肘が痛いです。"),
        # は marks what is denied or asked about.
        ("Do you have a lump?", "しこりはありますか。"),
        ("I don't have a lump.", "しこりはありません。"),
        ("I don't have a lump or a rash.", "しこりも発疹もありません。"),
        ("Do you have a lump or a rash?", "しこりや発疹はありますか。"),
        # The subject is said only where it is not the obvious one.
        ("You have gout.", "あなたは痛風があります。"),
        ("You should exercise.", "運動したほうがいいです。"),
        ("Does your uncle have gout?", "おじ様は痛風がありますか。"),
        ("My grandmother has gout.", "祖母は痛風があります。"),
        ("He touched my knee.", "彼は私の膝を触りました。"),
        # Tense and aspect.
        ("I take warfarin.", "ワルファリンを飲んでいます。"),
        ("I will take warfarin.", "ワルファリンを飲みます。"),
        ("I used to swim.", "以前は泳いでいました。"),
        ("Have you ever fainted?", "失神したことがありますか。"),
        ("I haven't urinated yet.", "まだ排尿していません。"),
        # Negation and modals.
        ("I don't always snore.", "いつもいびきをかくわけではありません。"),
        ("I don't swim every day.", "毎日泳ぐわけではありません。"),
        ("You must not swim.", "泳いではいけません。"),
        ("You don't have to wait.", "待つ必要はありません。"),
        ("Can you bend your left elbow?", "左肘を曲げられますか。"),
        ("I didn't drink anything.", "何も飲みませんでした。"),
        ("No lumps.", "しこりはありません。"),
        # Directives.
        ("Do not scratch the rash.", "発疹を掻かないでください。"),
        ("Could you close your mouth?", "口を閉じていただけますか。"),
        ("Let me examine your ankle.", "足首を診察させてください。"),
        # Questions and clauses.
        ("Is the lump hard or soft?", "しこりは硬いですか、それとも柔らかいですか。"),
        ("Does your heel hurt when you run?", "走ると、かかとに痛みがありますか。"),
        ("Does noise make the tinnitus worse?", "騒音で耳鳴りが悪化しますか。"),
        ("Call me if you faint.", "失神したら、電話してください。"),
        ("Does anyone in your family have gout?", "ご家族に痛風がある方はいますか。"),
        ("Take one capsule twice a day for five days.", "5日間、1日に2回、1カプセル飲んでください。"),
        ("I take Ventolin.", "ベントリンを使用しています。"),
        # 以上 is "more than" only of time.
        ("The cramp lasted more than two hours.", "筋けいれんは2時間以上続きました。"),
        ("Take at least two tablets.", "2錠以上飲んでください。"),
        ("Do not take more than four tablets.", "4錠より多く飲まないでください。"),
        # Lists, open and long.
        ("Any lumps or anything?", "しこりなどはありますか。"),
        ("Any lumps, blisters or anything like that?", "しこりや水ぶくれといったものはありますか。"),
        ("Do you have a lump, a rash or a blister?", "しこりや発疹、水ぶくれはありますか。"),
        ("Only the heel pain.", "かかとの痛みだけです。"),
        # The rest of the clause chooses the particle.
        ("Any problems with your circulation?", "血行の問題はありますか。"),
        ("Did you see a surgeon for the lump?", "しこりのことで外科医に診てもらいましたか。"),
        ("How are you doing with your gout?", "痛風のほうはどうですか。"),
        ("It started with a rash.", "発疹から始まりました。"),
        ("Lift your elbow like this.", "このように肘を上げてください。"),
        ("I fainted after that.", "その後失神しました。"),
        ("I don't know if she has a lump.", "彼女にしこりがあるかどうかわかりません。"),
        ("My wrists swell.", "手首が腫れます。"),
        ("Any history of gout?", "痛風の既往歴はありますか。"),
        # It also chooses the word.
        ("Do you have a wheelchair at home?", "自宅に車いすはありますか。"),
        ("Does anyone vape in the house?", "自宅で電子タバコを吸う方はいますか。"),
        ("Did you notice blood in your saliva?", "唾液に血が混じっているのに気づきましたか。"),
        ("I have gout in my family.", "家族に痛風を抱える人がいます。"),
        ("Is there anything else you want to discuss?", "ほかに話し合いたいことはありますか。"),
        ("How much warfarin do you take?", "ワルファリンをどのくらい飲んでいますか。"),
        ("Are you swallowing OK?", "ちゃんと飲み込んでいますか。"),
        ("Have you ever had a blister?", "水ぶくれを経験したことがありますか。"),
        ("Any allergic reactions to latex?", "ラテックスへのアレルギー反応はありますか。"),
        ("Did you have lunch?", "昼食を食べましたか。"),
        ("It caused a rash.", "そのせいで発疹が起こりました。"),
        ("I am doing well with my gout.", "痛風のほうは調子がいいです。"),
        ("Has she been treated for it before?", "彼女はこれまでにそれを治療してもらったことがありますか。"),
        ("Do you have a rash anywhere else?", "ほかの場所に発疹はありますか。"),
        ("How are you feeling this week?", "今週の気分はどうですか。"),
        # Respect and favours.
        ("You said you have tinnitus.", "耳鳴りがするとおっしゃいました。"),
        ("Could you confirm your surname?", "名字を確認させていただけますか。"),
        ("Did you see your dermatologist?", "担当の皮膚科医に診てもらいましたか。"),
        ("Did she give you warfarin?", "彼女はワルファリンを渡してくれましたか。"),
        ("Do you want to tell me about the rash?", "発疹について聞かせていただけますか。"),
        ("I will show you the lump.", "しこりをお見せします。"),
        ("Do your parents snore?", "ご両親はいびきをかきますか。"),
        ("How old was your uncle when he died?", "亡くなったときにおじ様はおいくつでしたか。"),
        ("I assume it was benign?", "良性でしたね？"),
        ("They gave me warfarin.", "ワルファリンを渡されました。"),
        ("They told me I have gout.", "痛風があると言われました。"),
        # Aspect, and denials of a degree.
        ("Do you still swim?", "まだ泳いでいますか。"),
        ("Have you swum before?", "これまでに泳いだことがありますか。"),
        ("I have had gout since I was thirty.", "30歳だったときから痛風があります。"),
        ("But not yet.", "でも、まだです。"),
        ("Not today.", "今日はそうではありません。"),
        ("The lump is not too bad.", "しこりはそれほどひどくありません。"),
        ("I can't swim very well.", "あまりうまく泳げません。"),
    ],
)
def test_wording(translator: Translator, english: str, japanese: str) -> None:
    assert translator.translate(english, "en", "ja").text == japanese


@pytest.mark.parametrize(
    ("english", "spoken"),
    [
        ("It lasted one minute.", "いっぷん"),
        ("It lasted two minutes.", "にふん"),
        ("It lasted thirty minutes.", "さんじゅっぷん"),
        ("It lasted four hours.", "よじかん"),
        ("It started one day ago.", "いちにちまえ"),
        ("It started eight days ago.", "ようかまえ"),
        ("It started fourteen days ago.", "じゅうよっかまえ"),
        ("It started twenty days ago.", "はつかまえ"),
        ("It started on March first.", "さんがつついたち"),
        ("It started six months ago.", "ろっかげつまえ"),
        ("I have two daughters.", "ふたり"),
        ("I have four daughters.", "よにん"),
        ("I smoke three cigars a week.", "さんぼん"),
        ("Take 600 mg.", "ろっぴゃくミリグラム"),
        ("Take 1.5 mg.", "いってんごミリグラム"),
        ("What is the result?", "わなんですか"),
        ("I fainted after that.", "そのご"),
        ("Did you see your dentist?", "たんとうのしかい"),
    ],
)
def test_spoken_form(translator: Translator, english: str, spoken: str) -> None:
    assert spoken in (translator.translate(english, "en", "ja").spoken or "")


def test_romaji_keeps_words_whole(translator: Translator) -> None:
    result = translator.translate("The rash started twenty minutes ago.", "en", "ja")
    assert result.latin == "Hosshin wa nijuppun mae ni hajimarimashita."


@pytest.mark.parametrize(
    ("japanese", "english"),
    [
        # Style, particles and script.
        ("肘が痛いんです。", "My elbow hurts."),
        ("肘痛い", "My elbow hurts."),
        ("ひじがいたいです", "My elbow hurts."),
        ("hiji ga itai desu", "My elbow hurts."),
        ("しこりある？", "Do you have a lump?"),
        ("えっと、しこりがありますか", "Do you have a lump?"),
        ("ワルファリンを服用されていますか。", "Do you take warfarin?"),
        # Phrase order and counts.
        ("2錠を1日に4回飲んでください。", "Take two tablets four times a day."),
        ("一日四回、二錠ずつ飲んでください。", "Take two tablets four times a day."),
        ("葉巻を週に3本吸います。", "I smoke three cigars a week."),
        ("3、4日前に始まりました。", "It started three or four days ago."),
        ("体温は37度8分です。", "My temperature is 37.8 degrees."),
        # Who is meant.
        ("祖父は痛風です。", "My grandfather has gout."),
        ("お嬢さんは何歳ですか。", "How old is your daughter?"),
        ("泳いでもいいですか。", "May I swim?"),
        ("泳がないほうがいいですよ。", "You should not swim."),
        ("手首が腫れていますよ。", "Your wrist is swollen."),
        ("痛風でしょう。", "You probably have gout."),
        ("白血病だと言われました。", "They told me that I have leukemia."),
        ("回復したらカテーテルを抜きます。", "I will remove the catheter if you recover."),
        # Aspect and negation.
        ("手首を骨折しています。", "I broke my wrist."),
        ("いつもいびきをかきません。", "I never snore."),
        ("めったに運転しません。", "I rarely drive."),
        ("1錠しか飲みませんでした。", "I took only one tablet."),
        ("全然泳ぎません。", "I don't swim."),
        ("はい、泳ぎません。", "No, I don't swim."),
        ("大きなのう胞があります。", "I have a large cyst."),
    ],
)
def test_same_meaning(translator: Translator, japanese: str, english: str) -> None:
    assert meaning(translator, japanese, "ja") == meaning(translator, english, "en")


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("泳いではいけません。", "泳がなくてもいいです。"),
        ("泳がなければなりません。", "泳ぎません。"),
        ("いつも痛くありません。", "いつも痛いわけではありません。"),
        ("母が娘を訪ねました。", "母を娘が訪ねました。"),
        ("左肘と右膝が痛いです。", "右肘と左膝が痛いです。"),
        ("2日ごとに飲んでください。", "1日に2回飲んでください。"),
        ("祖母は痛風です。", "おばあ様は痛風です。"),
        ("ワルファリンを飲んでいます。", "ワルファリンを飲んでいました。"),
    ],
)
def test_different_meanings(translator: Translator, first: str, second: str) -> None:
    assert meaning(translator, first, "ja") != meaning(translator, second, "ja")


@pytest.mark.parametrize(
    "japanese",
    [
        "2錠、いや3錠飲んでください。",
        "2錠、5錠飲んでください。",
        "2、7日前に始まりました。",
        "何も飲みました。",
        "全部飲みませんでした。",
        "4時間あけてください。",
        "3日おきに飲んでください。",
        "木琴が痛いです。",
        "しこりなどがあります。",
        # A warning or a complaint.
        "ちょっと痛いですよ。",
        "ちょっと痛いかもしれません。",
        "発疹が出るかもしれません。",
        "ですか痛いが肘",
    ],
)
def test_refusal(translator: Translator, japanese: str) -> None:
    assert translator.translate(japanese, "ja", "en").status == "refused"
