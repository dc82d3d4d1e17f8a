import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor, wait
from pathlib import Path
from urllib.error import HTTPError

import httpx
import pytest
from libretranslatepy import LibreTranslateAPI

from benchmarks.server import serving

ASKED = {"q": "Do you smoke?", "source": "en", "target": "ja"}
SAID = "タバコを吸いますか。"


def test_the_libretranslate_client_works_unchanged(server):
    client = LibreTranslateAPI(server)
    assert client.translate("Do you smoke?", "en", "ja") == SAID
    assert client.detect("Avez-vous de la fièvre ?") == [{"language": "fr", "confidence": 100}]
    assert {own["code"] for own in client.languages()} == {"en", "fr", "ja", "ar"}
    with pytest.raises(HTTPError, match="400"):
        client.translate("Do you zork?", "en", "ja")


@pytest.mark.parametrize("how", ["json", "data", "params", "files"])
def test_fields_in_any_form(http, how):
    fields = {name: (None, value) for name, value in ASKED.items()} if how == "files" else ASKED
    answer = http.post("/translate", **{how: fields}).json()
    assert (answer["translatedText"], answer["aff"]["status"]) == (SAID, "exact")


def test_a_list_with_detection_and_alternatives(http):
    fields = {"q": ["Hello.\n\nDo you smoke?", "vous fumez"], "source": "auto", "target": "ja", "alternatives": 2}
    answer = http.post("/translate", json=fields).json()
    assert answer["translatedText"] == [f"こんにちは。\n\n{SAID}", SAID]
    assert [own["language"] for own in answer["detectedLanguage"]] == ["en", "fr"]
    assert [len(own) for own in answer["alternatives"]] == [0, 1]


def test_a_refusal_is_a_400_with_the_record(http):
    response = http.post("/translate", json=ASKED | {"q": "Do you smoek?"})
    assert (response.status_code, response.json()["aff"]["suggestions"][0]) == (400, "Do you smoke?")
    assert "translatedText" not in response.json()


@pytest.mark.parametrize(
    ("request_", "status", "message"),
    [
        ({"json": {"q": "Hello."}}, 400, "source: Field required"),
        ({"json": ASKED | {"target": "xx"}}, 400, "unknown language"),
        ({"json": ASKED | {"q": ["a"] * 501}}, 400, "500 lines"),
        ({"json": ASKED | {"q": "<b>Hello</b>", "format": "html"}}, 400, "mark-up"),
        ({"content": b'{"q": "\\ud800"}'}, 400, "UTF-8"),
        ({"content": b"{" * 100_000}, 400, "JSON object"),
        ({"content": b"q=" + b"a" * 1_000_000}, 413, "1 MB"),
        ({"json": ASKED, "headers": {"Host": "clinic.example"}}, 400, "--allow-host"),
    ],
)
def test_a_bad_request(http, request_, status, message):
    response = http.post("/translate", **request_)
    assert response.status_code == status
    assert message in response.json()["error"]


def test_audio_has_a_limit_of_its_own(http):
    smaller, larger = (http.post("/api/hear", content=bytes(size)) for size in (2_000_000, 12_000_001))
    assert (smaller.status_code, larger.status_code) == (400, 413)
    assert "12 MB" in larger.json()["error"]


def test_the_limit_is_enforced_before_the_body_ends(server):
    with socket.create_connection(("127.0.0.1", int(server.rpartition(":")[2])), timeout=60) as connection:
        connection.sendall(b"POST /translate HTTP/1.1\r\nHost: localhost\r\nTransfer-Encoding: chunked\r\n\r\n")
        connection.sendall(b"%x\r\n%s\r\n" % (1_000_001, b"a" * 1_000_001))
        assert connection.recv(100).startswith(b"HTTP/1.1 413")


@pytest.mark.parametrize("route", ["/", "/health", "/missing"])
def test_every_response_has_the_policy_and_no_cors(http, route):
    headers = http.get(route, headers={"Origin": "https://elsewhere.example"}).headers
    assert headers["content-security-policy"].startswith("default-src 'none'")
    assert "access-control-allow-origin" not in headers


def test_a_slow_request_does_not_hold_up_another(http):
    with ThreadPoolExecutor() as pool:
        slow = pool.submit(
            http.post, "/translate", json=ASKED | {"q": ["Does the pain spread to your left arm?"] * 150}
        )
        wait([slow], timeout=0.3)
        assert http.post("/translate", json=ASKED).json()["translatedText"] == SAID
        assert not slow.done()
        assert slow.result().status_code == 200


def test_nothing_that_is_said_is_logged(http, server_log):
    http.post("/translate", params=ASKED | {"q": "Secret zork"})
    http.post("/api/translate", json={"src": "en", "tgt": "fr", "text": "Yes.", "context": "[secret"})
    assert len(server_log.read_text().splitlines()) == 1
    assert "ecret" not in server_log.read_text()


@pytest.mark.parametrize(
    ("src", "typed", "wanted"),
    [
        ("en", "Do you have pain in your elb", "Do you have pain in your elbow?"),
        ("en", "where is", "Where is the pain?"),
        ("en", "Are you allergic to morph", "Are you allergic to morphine?"),
        ("fr", "fumez", "Fumez-vous ?"),
        ("ja", "タバコを", SAID),
        ("ar", "هل تدخ", "هل تدخن؟"),
    ],
)
def test_every_completion_translates(http, src, typed, wanted):
    turn = {"src": src, "tgt": "ar" if src != "ar" else "ja"}
    offered = http.post("/api/complete", json=turn | {"text": typed}).json()
    assert wanted in [" ".join(text.split()) for text in offered]
    assert {http.post("/api/translate", json=turn | {"text": text}).json()["status"] for text in offered} == {"exact"}


@pytest.mark.parametrize("code", ["en", "fr", "ja", "ar"])
def test_each_language_has_the_pages_words_and_a_name_for_each_site(http, code):
    setup = http.get("/api/setup").json()
    ours, english = (setup["languages"][own]["page"] for own in (code, "en"))
    assert ours.keys() == english.keys()
    assert ours["units"].keys() == {unit for form in setup["forms"].values() for unit in form["units"]}
    names = http.get("/api/sites", params={"lang": code}).json()
    assert names.keys() == {area["site"] for areas in setup["body"].values() for area in areas}
    assert len(set(names.values())) == len(names)


def test_a_key_is_needed_where_one_is_set(toy_pack):
    with serving("--api-key", "sesame", "--pack", str(toy_pack), "--allow-host", "clinic.example") as server:
        client = httpx.Client(base_url=server.address, trust_env=False, headers={"Host": "clinic.example:443"})
        keys = (None, "wrong", "sesame")
        assert [client.post("/translate", json=ASKED | {"q": "", "api_key": key}).status_code for key in keys] == [
            403,
            403,
            200,
        ]
        assert [client.get("/api/setup", headers={"Authorization": f"Bearer {key}"}).status_code for key in keys] == [
            403,
            403,
            200,
        ]


def test_another_address_needs_a_key(run_command):
    done = run_command("aff", "serve", "--host", "192.0.2.1")
    assert (done.returncode, "needs --api-key" in done.stderr) == (2, True)


def test_a_missing_extra_gives_the_install_command():
    script = "import sys; sys.modules['uvicorn'] = None; from aff.cli.toolbox import main; sys.exit(main(['serve']))"
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert (done.returncode, "pip install '.[web]'" in done.stderr) == (2, True)


def test_schemathesis_finds_no_server_error(server, tmp_path):
    command = [Path(sys.executable).with_name("schemathesis"), "run", f"{server}/openapi.json", "--seed", "1"]
    options = ["--checks", "not_a_server_error", "--max-examples", "25", "--phases", "examples,fuzzing"]
    done = subprocess.run([*command, *options], capture_output=True, text=True, cwd=tmp_path)
    assert done.returncode == 0, done.stdout
    assert "Tested: 13" in done.stdout
