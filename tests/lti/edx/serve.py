"""`serve.py PORT FILE`: one course on loopback, kept in a file.

Open edX's code makes every message and judges every message of ours. This is only the web server around it.
"""

import json
import sys
import threading
from html import escape
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from importlib import import_module
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit
from uuid import uuid4

import django
import jwt
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from django.conf import settings

settings.configure(
    PLATFORM_NAME="Open edX",
    OPENEDX_TELEMETRY=[],
    INSTALLED_APPS=["django.contrib.auth", "django.contrib.contenttypes", "lti_consumer"],
)
django.setup()
Consumer = import_module("lti_consumer.lti_1p3.consumer").LtiAdvantageConsumer
LaunchData = import_module("lti_consumer.data").Lti1p3LaunchData
shapes = import_module("lti_consumer.lti_1p3.extensions.rest_framework.serializers")

PORT, FILE = int(sys.argv[1]), Path(sys.argv[2])
URL, KID = f"http://localhost:{PORT}", uuid4().hex
KEY = rsa.generate_private_key(65537, 2048).private_bytes(
    serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
)
PEOPLE = {"tess": "instructor", "ann": "student", "bob": "student", "cy": "student"}
SCOPES = {
    "members": ["https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"],
    "items": ["https://purl.imsglobal.org/spec/lti-ags/scope/lineitem.readonly"],
    "scores": ["https://purl.imsglobal.org/spec/lti-ags/scope/score"],
}
stored, storing, begun = json.loads(FILE.read_text()), threading.Lock(), {}


def consumer():
    tool = stored["tool"]
    made = Consumer(
        URL,
        tool["login"],
        tool["launch"],
        "brut",
        "1",
        KEY,
        KID,
        [tool["launch"]],
        tool_keyset_url=tool["keys"],
    )
    made.enable_deep_linking(tool["pick"], f"{URL}/return")
    made.enable_nrps(f"{URL}/members")
    return made


def checked(shape, data):
    (judge := shape(data=data)).is_valid(raise_exception=True)
    return judge.validated_data


def page(body):
    return f'<!DOCTYPE html><html lang="en"><title>Open edX</title><body>{body}</body></html>'


def unit(given):
    """A page of the course, with the tool in a frame. With no link, the frame is the picker."""
    kind = "LtiResourceLinkRequest" if "link" in given else "LtiDeepLinkingRequest"
    user, link = given["user"], given.get("link", "pick")
    url = consumer().prepare_preflight_url(LaunchData(user, PEOPLE[user], "1", link, message_type=kind))
    begun[dict(parse_qsl(urlsplit(url).query))["lti_message_hint"]] = given
    return page(f'<iframe title="Tool" src="{escape(url)}" style="width: 100%; height: 95vh"></iframe>')


def auth(given):
    asked, platform = begun[given["lti_message_hint"]], consumer()
    platform.set_user_data(user := asked["user"], PEOPLE[user], full_name=user.title())
    platform.set_context_claim("course-v1:Brut+101+2026", context_title="Market Microstructure")
    if "link" in asked:
        link = stored["links"][number := int(asked["link"])]
        platform.set_resource_link_claim(str(number))
        platform.set_dl_content_launch_parameters(link["url"], link["custom"])
        platform.enable_ags(f"{URL}/items", f"{URL}/items/{number}")
    launch = platform.generate_launch_request(given)
    fields = "".join(f'<input type="hidden" name="{name}" value="{escape(launch[name])}">' for name in launch)
    form = f'<form method="post" action="{escape(given["redirect_uri"])}">{fields}</form>'
    return page(form + "<script>document.forms[0].submit()</script>")


def take_links(given):
    for item in consumer().check_and_decode_deep_linking_token(given["JWT"]):
        checked(shapes.LtiDlLtiResourceLinkSerializer, item)
        stored["links"].append(item)
    return page("".join(f"<p>Added {escape(each['title'])}</p>" for each in stored["links"]))


def token(given):
    grant = consumer().access_token(given)
    stored["signed_with"].append(jwt.get_unverified_header(given["client_assertion"])["kid"])
    return grant


def service(path, body):
    if path == "/members":
        people = [{"external_id": who, "name": who.title(), "roles": [role]} for who, role in PEOPLE.items()]
        return {"members": shapes.LtiNrpsContextMemberPIISerializer(people, many=True).data}
    if path == "/items":
        return [each["lineItem"] | {"id": f"{URL}/items/{at}"} for at, each in enumerate(stored["links"])]
    score = checked(shapes.LtiAgsScoreSerializer, json.loads(body))
    cell = f"{score['user_id']} {path.split('/')[2]}"
    stored["scores"][cell] = [score[name] for name in ("score_given", "score_maximum", "grading_progress")]
    return {}


OPEN = {
    "/unit": unit,
    "/auth": auth,
    "/return": take_links,
    "/token": token,
    "/keys": lambda _: consumer().get_public_keyset(),
}


class Handler(BaseHTTPRequestHandler):
    def allowed(self, scopes):
        try:
            return consumer().check_token(self.headers["Authorization"].removeprefix("Bearer "), scopes)
        except jwt.InvalidTokenError:
            return False

    def answer(self):
        address = urlsplit(self.path)
        body = self.rfile.read(int(self.headers.get("Content-Length", 0))).decode()
        if address.path in OPEN:
            return 200, OPEN[address.path](dict(parse_qsl(body or address.query)))
        if (scopes := SCOPES.get(address.path.rpartition("/")[2])) is None:
            return 404, {}
        return (200, service(address.path, body)) if self.allowed(scopes) else (401, {})

    def do_GET(self):
        status, answer = self.answer()
        with storing:
            FILE.with_suffix(".new").write_text(json.dumps(stored))
            FILE.with_suffix(".new").replace(FILE)
        self.send_response(status)
        self.send_header("Content-Type", "text/html" if isinstance(answer, str) else "application/json")
        self.end_headers()
        self.wfile.write((answer if isinstance(answer, str) else json.dumps(answer, default=list)).encode())

    do_POST = do_GET


server = ThreadingHTTPServer(("127.0.0.1", PORT), Handler)
print("ready", flush=True)
server.serve_forever()
