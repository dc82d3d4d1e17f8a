import shutil
import subprocess

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

from aff import Translator

SPOKEN = "Are you allergic to penicillin?"
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def browser(needs_program, tmp_path_factory):
    needs_program("chromium"), needs_program("flite")
    recording = tmp_path_factory.mktemp("microphone") / "question.wav"
    subprocess.run(["flite", "-voice", "rms", "-t", SPOKEN, "-o", recording], check=True)
    fake = [
        "--use-fake-ui-for-media-stream",
        "--use-fake-device-for-media-stream",
        f"--use-file-for-fake-audio-capture={recording}%noloop",
    ]
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET + fake)


@pytest.fixture
def page(browser, server):
    page = browser.new_page(viewport={"width": 1180, "height": 820})
    page.faults, page.requests = [], []
    page.on("pageerror", lambda error: page.faults.append(str(error)))
    page.on("console", lambda message: message.type == "error" and page.faults.append(message.text))
    page.on("request", lambda request: page.requests.append(request.url))
    page.goto(server)
    yield page
    assert page.faults == []
    assert all(url.removeprefix("blob:").startswith(server) for url in page.requests)
    page.close()


@pytest.fixture(scope="module")
def said():
    translator = Translator()
    return lambda text, code, **genders: translator.translate(text, "en", code, **genders).text


def people(page, clinician, patient, gender="m"):
    page.locator("#clinician .heading select").first.select_option(clinician)
    page.locator("#patient .heading select").first.select_option(patient)
    page.locator("#patient .heading select").last.select_option(gender)


def enter(page, text, role="clinician"):
    page.fill(f"#{role}-text", text)
    page.press(f"#{role}-text", "Enter")


def confirm(page, role="clinician"):
    page.click(f"#{role} .review.exact .primary")


def expect_accessible(page):
    found = Axe().run(page).response["violations"]
    assert [(own["id"], own["nodes"][0]["html"]) for own in found if own["impact"] in ("serious", "critical")] == []


def test_a_consultation_in_english_and_arabic(page, said):
    people(page, "en", "ar", "f")
    message, reply = page.locator(".message .passage"), page.locator(".reply .passage")
    enter(page, "Do you smoek?")
    expect(page.locator(".review.refused mark")).to_have_text("smoek")
    expect_accessible(page)
    page.locator(".review .choice").first.click()
    expect(page.locator(".review.exact .passage")).to_have_text("Do you smoke?")
    expect(message).to_have_count(0)
    with page.expect_response("**/api/speak") as voice:
        confirm(page)
    assert voice.value.headers["content-type"] == "audio/wav"
    expect(message).to_have_text("هل تدخنين؟")
    assert (message.get_attribute("lang"), message.get_attribute("dir")) == ("ar", "rtl")
    page.click("[data-answer=no]")
    expect(reply).to_have_text("No, I do not smoke.")

    page.locator("#clinician .talk").hover()
    page.mouse.down()
    expect(page.locator("#clinician .talk")).to_have_attribute("aria-pressed", "true")
    page.wait_for_timeout(3500)
    page.mouse.up()
    expect(page.locator(".review.exact .passage")).to_have_text(SPOKEN)
    confirm(page)
    page.click("[data-answer=yes]")
    expect(reply).to_have_text("Yes, I am allergic to penicillin.")

    page.locator("#clinician-text").press_sequentially("Where is the p")
    expect(page.get_by_role("option", name="Where is the pain?")).to_be_visible()
    page.get_by_role("option", name="Where is the pain?").click()
    confirm(page)
    figure = page.locator("[data-view=front] svg")
    expect(figure).to_be_visible()
    box = figure.bounding_box()
    figure.click(position={"x": box["width"] / 2 + box["height"] * 18 / 420, "y": box["height"] * 305 / 420})
    expect(reply).to_have_text("The pain is in the left knee.")  # the knee on the right of the screen
    page.click("#how summary")
    expect(page.locator("#how")).to_contain_text("grammars/ar/")
    expect_accessible(page)

    page.reload()
    expect(page.locator("#transcript li")).to_have_count(6)
    expect(message).to_have_text(said("Where is the pain?", "ar", listener_gender="f"))
    with page.expect_download() as download:
        page.get_by_role("button", name="Save as text").click()
    assert "en: Do you smoke?\nar: هل تدخنين؟" in download.value.path().read_text("utf-8-sig")
    page.emulate_media(media="print")
    expect(page.locator("#clinician")).to_be_hidden()
    expect(page.locator("#transcript")).to_be_visible()
    page.emulate_media(media="screen")
    page.once("dialog", lambda dialog: dialog.accept())
    page.click("#new-patient")
    expect(page.locator("#transcript li")).to_have_count(0)
    assert "smoke" not in page.evaluate("JSON.stringify([sessionStorage, localStorage, document.cookie])")


def test_a_consultation_in_french_and_japanese(page, said):
    people(page, "fr", "ja")
    reply = page.locator(".reply .passage")
    page.get_by_role("tab", name="Douleur").click()
    page.get_by_role("button", name=said("How bad is the pain?", "fr"), exact=True).click()
    confirm(page)
    page.locator(".scale").get_by_role("button", name="7").click()
    expect(reply).to_have_text(said("The pain is seven out of ten.", "fr"))

    enter(page, "La douleur est-elle vive ou sourdde ?")
    page.locator(".review.refused .choice").first.click()
    confirm(page)
    page.click("[data-answer=choice2]")
    expect(reply).to_have_text("La douleur est sourde.")

    enter(page, "Depuis combien de temps avez-vous de la fièvre ?")
    confirm(page)
    page.locator(".keys").get_by_role("button", name="3").click()
    page.click("[data-unit=day]")
    expect(reply).to_have_text(said("I have had a fever for three days.", "fr"))

    page.click("#ways-site")
    page.locator("[data-view=back] path").first.focus()
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(reply).to_have_text(said("I have pain in my neck.", "fr"))

    page.click("#ways-words")
    page.fill("#patient-text", "頭が痛いです")
    before = len(page.requests)
    page.dispatch_event("#patient-text", "keydown", {"key": "Enter", "isComposing": True})
    page.wait_for_timeout(300)
    assert not any(url.endswith("/translate") for url in page.requests[before:])
    page.press("#patient-text", "Enter")
    expect(page.locator("#patient .review .primary")).to_have_text("はい、これを伝える")
    expect_accessible(page)
    confirm(page, "patient")
    expect(reply).to_have_text("J’ai mal à la tête.")
    expect(page.locator("#transcript li")).to_have_count(8)


def test_mark_up_stays_text_and_a_rough_result_is_never_spoken(page):
    people(page, "en", "fr")
    typed = 'I have a headache and <img src=x onerror="alert(1)"><b>zork</b>'
    enter(page, typed)
    expect(page.locator(".review.refused .passage")).to_have_text(typed)
    page.check(".option input")
    typed = "I have a headache and <b>zork</b>"
    enter(page, typed)
    expect_accessible(page)
    page.get_by_role("button", name="Show it anyway").click()
    expect(page.locator(".message .rough")).to_contain_text("Résultat approximatif")
    expect(page.locator("#transcript li.rough")).to_contain_text(typed)
    expect(page.locator("main img, main b, .replay")).to_have_count(0)
    assert not any(url.endswith("/speak") for url in page.requests)


def test_after_a_negative_question_the_answers_are_whole_sentences(page, said):
    people(page, "en", "ja")
    enter(page, "Don't you smoke?")
    confirm(page)
    expect(page.locator("[data-answer=yes]")).to_contain_text("吸います")
    expect(page.locator("[data-answer=no]")).to_contain_text("吸いません")


@pytest.mark.parametrize("code", ["en", "fr", "ja", "ar"])
def test_nothing_overflows_on_a_phone(page, code):
    page.set_viewport_size({"width": 360, "height": 740})
    people(page, code, code)
    for way in ("scale", "site", "number", "words"):
        page.click(f"#ways-{way}")
        assert page.evaluate("document.documentElement.scrollWidth") <= 360
