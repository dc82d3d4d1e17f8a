% Words that the rest of the clause chooses. Each is understood as its concept anywhere, and said where it fits.

macro(chosen(Key, Japanese, Concept, _), transfer_lexicon([Key, Japanese], [Key, Concept])).
macro(chosen(Key, Japanese, Concept, Fits), reverse_transfer_lexicon([Key, Japanese], [Key, Concept]) :- Fits).
% One whose own phrase decides.
macro(chosen(Key, Japanese, Concept, _, _), transfer_lexicon([Key, Japanese], [Key, Concept])).
macro(chosen(Key, Japanese, Concept, T, Fits), reverse_transfer_rule([[Key, Japanese]], [T=[Key, Concept]]) :- Fits).
macro(questioned, (@is([act, ask]) ; @is([act, check]))).

% Verbs.
% 自宅に体温計はありますか
macro(stored, (context(at=[place, _]), @has([obj=[device, _], obj=[medicine, _], obj=[drug, _], obj=[thing, _]]))).
transfer_lexicon([event, have_in_store], [event, have]) :- @stored.
reverse_transfer_lexicon([event, have_in_store], [event, have]) :- @stored, \+ @has([[modal, _], [stage, _]]).
% 家族に糖尿病を抱える人がいます
@chosen(event, have_among, have,
        (context([act, tell]), context(in=[person, _]), @ailing(obj), context(subj=[pronoun, P]), @one_of(P, [i, we]),
         \+ context([polarity, not]))).
% 出ている症状, 抱えている問題
macro(had(Sort), (context(obj=[pronoun, gap]), context_above(T=[Sort, _]), context_above(T=[clause, _]),
                  \+ @has([[modal, _], [stage, _], [frequency, _]]))).
@chosen(event, present_with, have, (@had(symptom), \+ @third_party, context_above([tense, _]))).
@chosen(event, live_with, have, @had(condition)).
% 彼が経験した熱: ある cannot take a person with が.
@chosen(event, go_through, have, (@had(symptom), @third_party, context([tense, past]))).
% 来月77歳になります
transfer_rule([[event, reach_age], [tense, nonpast]], [null=[event, be_aged], null=[tense, future]]).
reverse_transfer_rule([null=[event, reach_age], null=[tense, nonpast]], [[event, be_aged], [tense, future]]) :- context(obj=[unit, year]).
% 把握しているアレルギー
transfer_lexicon([event, be_aware], [event, know]) :- \+ context([link, relative]).
@chosen(event, be_aware, know_about, (context(obj=[pronoun, gap]), \+ context([modal, _]))).
% 尿に血が混じっているのに気づく
@chosen(event, notice_mixed, notice, (context(in=[fluid, _]), context(obj=[fluid, _]))).
% 改善が見られました. In a present statement it is "there is".
transfer_rule([[event, be_seen], subj=[pronoun, unsaid]], [null=[event, exist]]) :-
    context([act, tell]), context([tense, present]).
@chosen(event, be_seen, see, ((@ailing(obj) ; context(obj=[fluid, _])), \+ context([modal, _]),
                              @has([[tense, past], [act, ask]]))).
% 自宅で妻と一緒に暮らしています
@chosen(event, share_home, live, (context(at=[place, home]), @has([with=_, manner=[manner, alone]]))).
% 息子に薬をあげました
@chosen(event, give_away, give,
        (@has([recipient=[pronoun, he], recipient=[pronoun, she]]), @has([obj=[medicine, _], obj=[drug, _], for=_]))).
% お酒をたしなみますか
@chosen(event, indulge, consume,
        (@has([obj=[drink, alcohol], obj=[substance, tobacco]]), \+ @has([obj=[number, _], obj=[amount, _]]),
         \+ (context(obj=[substance, S]), \+ same(S, tobacco)))).
% 手術を進めたいです suits the one who does it and the one who has it.
@chosen(event, go_ahead_with, do, (context([modal, want]), @has([obj=[procedure, _], obj=[test, _]]))).
% The one who is examined pushes back; the one who examines presses.
@chosen(event, push_on, push, (context(subj=[pronoun, i]) ; context([act, offer]))).
% 健康診断のために来院しています
transfer_rule([[event, attend]], [null=[event, be], at=[spot, here]]).
reverse_transfer_rule([null=[event, attend]], [null=[event, be], at=[spot, here]]) :-
    @has([for=_, because=_, because_of=_]), context(subj=[pronoun, P]), @personal(P).
% そうします
transfer_rule([[event, do_so]], [null=[event, do], obj=[pronoun, it]]).
reverse_transfer_rule([null=[event, do_so]], [null=[event, do], obj=[pronoun, it]]) :-
    \+ @has([[modal, can], [modal, may], [addition, also], obj=[focus, _], [conj, _]]), \+ context_beside(_).
% 眼鏡をかける
@chosen(event, wear_on_face, wear, (context(obj=[device, glasses]), \+ context([conj, _]))).
% ワクチンの接種を受ける: もらう would be to take it home.
macro(vaccine, (context(obj=[medicine, vaccine]) ; context(obj=[pronoun, gap]), context_above([medicine, vaccine]))).
transfer_lexicon([event, be_inoculated], [event, receive]) :- @vaccine.
reverse_transfer_lexicon([event, be_inoculated], [event, receive]) :- @vaccine.
% する is "play" only of a game.
transfer_lexicon([event, play], [event, do]) :-
    context(obj=[pastime, P]), @one_of(P, [exercise, yoga, gardening, walking, running, swimming, cycling, hiking]).

% Nouns.
% 家の中で is "in the house", and 一軒家で is "in a house".
macro(the_one(T), (same(T, at), \+ @has([at=[det, a], at=[det, which], at=[det, what_kind], at=[det, this],
                                         at=[quality, _], at=[clause, _], at=[owner, _], [conj, _]]),
                   \+ context_beside(_))).
@chosen(place, indoors, house, T, (@the_one(T), \+ context([event, live]))).
@chosen(place, vicinity, area, T, @the_one(T)).
% 温熱を使う, タバコ製品を使う
@chosen(factor, warmth, heat, @event([use, apply, try, relieve])).
@chosen(substance, tobacco_product, tobacco, context([event, use])).
% ご質問はありますか
@chosen(info, your_question, question, (context([event, have]), context(subj=[pronoun, you]))).
% もの is a thing, and こと or 点 is what is said, known or done.
@chosen(pronoun, matter, something, T,
        (context(T=[clause, _]), context_below([link, relative]), context_below([event, E]),
         @one_of(E, [notice, know, know_about, remember, forget, think, think_about, worry, ask, say, tell, mention,
                     discuss, talk, explain, do, happen, change, bother]))).
% 熱などはありますか. In a statement など means more of the same, which the interlingua cannot say.
transfer_lexicon([pronoun, et_cetera], [pronoun, something]) :- @has([[act, ask], [polarity, not]]).
reverse_transfer_rule([[pronoun, et_cetera]], [T=[pronoun, something]]) :-
    context_beside(T=_), \+ context_beside([event, _]), \+ context(T=[clause, _]), @has([[act, ask], [polarity, not]]),
    \+ (context(T=[quality, Q]), \+ same(Q, other)).
% 喘息をお持ちの方はいますか
@chosen(pronoun, sufferer, someone, T,
        (same(T, obj), context([act, ask]), @event([have, exist]), @ailing(with), \+ context(obj=[quality, _]))).
% そのせいで下痢が起こりました
@chosen(pronoun, culprit, it, T, (same(T, subj), @event([cause, worsen]), @ailing(obj), \+ context([polarity, not]))).
% どのような状態ですか asks what the listener is suffering.
@chosen(wh, what_state, what, T,
        (same(T, obj), context([event, have]), context(subj=[pronoun, you]), context([tense, present]),
         \+ @has([obj=[quality, _], at=_, loc=_, in=_, for=_, with=_, [modal, _]]))).

% Modifiers.
% 気分は沈んでいます
@chosen(quality, sunken, low, T, (same(T, pred), context(subj=[function, mood]))).
% 大きな is "major" of an illness or an operation, and otherwise "large".
macro(weighty(T), (@has([T=[procedure, _], T=[occasion, _]])
                  ; context(T=[condition, C]), @one_of(C, [problem, disease, condition, injury, change]))).
transfer_rule([T=[quality, big]], [[quality, major]]) :- @weighty(T).
transfer_lexicon([quality, big], [quality, large]).
reverse_transfer_rule([[quality, big]], [T=[quality, major]]) :- @weighty(T).
% 目立った体重減少
@chosen(quality, marked, major, T, context(T=[symptom, _])).
% 過去に何か手術を受けましたか
@chosen(quality, bygone, past, T,
        (same(T, obj), context([act, ask]), @event([have, undergo, take]), \+ context_beside(_),
         \+ @has([obj=[det, which], obj=[det, what_kind], obj=[owner, _], [timing, _]]))).
% 痛みは新しく出てきたものです
@chosen(quality, newly_arisen, new, T,
        (same(T, pred), @ailing(subj), \+ context([conj, _]), \+ context(pred=[degree, _]))).
% 家族歴はどのようなものですか: these have no name to ask for.
@chosen(wh, what_sort, what, T,
        (same(T, pred), (context(subj=[function, _]) ; context(subj=[info, I]),
                         @one_of(I, [medical_history, family_history, surgical_history, sexual_history,
                                     living_situation, plan, treatment_plan])))).
% ちゃんと is "all right" in a question, and otherwise "well".
transfer_lexicon([manner, properly], [manner, fairly_well]) :- @questioned, \+ @event([take, use]).
transfer_lexicon([manner, properly], [manner, well]).
reverse_transfer_lexicon([manner, properly], [manner, fairly_well]) :-
    @questioned, context([event, _]), \+ @event([fare, feel, take, use]).
% 後で looks ahead.
@chosen(timing, afterwards, later, context([tense, past])).

% 痛みを引き起こしたもの: with で left out of a relative clause, nothing would say that it is the cause.
@chosen(event, bring_about, cause, context(subj=[pronoun, gap])).
% それは知りませんでした: わかりませんでした would be a failure to understand.
@chosen(event, know_already, know, (context([tense, past]), context([polarity, not]), context(obj=[pronoun, P]), @one_of(P, [it, this]))).
% 毎回の薬: 用量 is the size of a dose.
bidirectional_transfer_rule([T=[medicine, every_dose]], [T=[medicine, dose], T=[det, each]]) :- \+ context(T=[clause, _]).
% 左側はよりひどいです compares the sides.
@chosen(quality, worse_of_two, worse, T,
        (same(T, pred), @has([subj=[region, left_side], subj=[region, right_side]]),
         \+ @has([subj=[body, _], than=_, time=_, since=_, [timing, _]]))).
% 背中全体です
transfer_lexicon([region, all_over], [region, whole]).
reverse_transfer_rule([loc=[region, all_over]], [loc=[region, whole]]) :-
    context(loc=[body, _]), \+ (context(T=_), \+ same(T, loc), \+ same(T, null)),
    \+ @has([[event, _], [conj, _], loc=[focus, _]]).
% 皆さんはおいくつですか
transfer_lexicon([pronoun, your_people], [pronoun, they]) :- context([event, be_aged]).
reverse_transfer_rule([subj=[pronoun, your_people]], [subj=[pronoun, they]]) :- context([event, be_aged]), context([act, ask]).
% あるいは、しびれは？ それとも would force a choice.
@chosen(link, or_perhaps, or, (@ailing(topic) ; @ailing(obj), @event([have, notice]))).

% それもやりませんでした: も goes with what was left undone, and not with who left it.
@chosen(event, do_as_well, do, (context([addition, also]), context([polarity, not]), context(obj=[pronoun, it]))).

% いつもより頻繁に has its own より.
@chosen(standard, wont, usual, @has([[frequency, more_often], [frequency, less_often]])).

% 胸に問題がある: the place of the trouble takes に.
@chosen(condition, trouble_in, problem, T,
        (same(T, obj), @event([have, exist]), \+ context_beside(_),
         \+ @has([obj=[quality, _], obj=[det, this], obj=[det, which], obj=[det, what_kind], obj=[number, _], [conj, _]]),
         (@has([obj=[body, _], obj=[region, _]]), \+ context_below(of=_)
         ; context_below(of=[function, _]) ; context_below(of=[measure, _]) ; context_below(of=[pronoun, it])))).
