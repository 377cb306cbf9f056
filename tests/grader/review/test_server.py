import json
import re
import shutil
import signal
import socket
import ssl
import subprocess
import sys
import threading

import httpx2
import pytest

from grader.cli import main
from grader.review.access import LOOPBACK, Person
from grader.review.server import Certificate, Server


@pytest.mark.skipif(sys.platform == "win32", reason="a test cannot press Ctrl-C there")
def test_the_command_prints_a_link_for_each_person_and_leaves_results(exam):
    command = [sys.executable, "-m", "grader", "review", str(exam.rubric.path), "--no-browser"]
    options = ["--share", LOOPBACK, "--name", "chair", "--tutor", "tutor A"]
    with subprocess.Popen([*command, *options], stdout=subprocess.PIPE, text=True) as run:
        try:
            links = [re.search(r"http\S+", run.stdout.readline())[0] for _ in range(2)]
            people = []
            for link in links:
                with httpx2.Client(
                    base_url=link.partition("?")[0], trust_env=False, timeout=60
                ) as client:
                    assert client.get("/").status_code == 401
                    assert client.get(link).status_code == 200
                    people.append(client.get("/api/status").json())
        finally:
            run.send_signal(signal.SIGINT)
        assert "grader report" in run.stdout.read()
    assert run.returncode == 0
    assert [(p["name"], p["examiner"]) for p in people] == [("chair", True), ("tutor A", False)]
    assert len(json.loads((exam.work / "results.json").read_bytes())["students"]) == 3


@pytest.mark.skipif(not shutil.which("openssl"), reason="needs openssl to make a certificate")
def test_with_a_certificate_it_speaks_https(exam, tmp_path):
    chain, key = tmp_path / "cert.pem", tmp_path / "key.pem"
    make = "openssl req -x509 -nodes -newkey rsa:2048 -subj /CN=exam -addext"
    arguments = [*make.split(), f"subjectAltName=IP:{LOOPBACK}", "-out", chain, "-keyout", key]
    subprocess.run(arguments, check=True, capture_output=True)
    person = Person("examiner", examiner=True)
    server = Server(exam, [person], certificate=Certificate(chain, key))
    thread = threading.Thread(target=server.run)
    thread.start()
    try:
        trusting = ssl.create_default_context(cafile=chain)
        response = httpx2.get(
            server.site.link(person), verify=trusting, trust_env=False, timeout=60
        )
    finally:
        server.stop()
        thread.join()
    assert response.url.scheme == "https" and "Secure" in response.headers["set-cookie"]


@pytest.mark.parametrize(
    ("options", "said"),
    [
        (["--tutor", "A", "--tutor", "a"], "tell these people apart"),
        (["--key", "key.pem"], "--cert"),
        (["--cert", "absent.pem"], "absent.pem"),
        (["--port", "TAKEN"], "cannot listen"),
    ],
)
def test_faulty_options_are_named(exam, capsys, options, said):
    with socket.create_server((LOOPBACK, 0)) as taken, pytest.raises(SystemExit) as stopped:
        given = [option.replace("TAKEN", str(taken.getsockname()[1])) for option in options]
        main(["review", str(exam.rubric.path), "--no-browser", *given])
    assert stopped.value.code == 2
    assert said in capsys.readouterr().err
