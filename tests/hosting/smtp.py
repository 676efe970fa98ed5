"""A mail server on loopback that speaks just enough SMTP, and signs people in only under TLS."""

import ssl
import threading
from base64 import b64decode
from datetime import UTC, datetime, timedelta
from socketserver import StreamRequestHandler, ThreadingTCPServer

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec


def certify_localhost(path):
    key, name = ec.generate_private_key(ec.SECP256R1()), x509.Name.from_rfc4514_string("CN=localhost")
    now, day, pem = datetime.now(UTC), timedelta(1), serialization.Encoding.PEM
    certificate = (
        x509.CertificateBuilder(name, name, key.public_key(), 1, now - day, now + day)
        .add_extension(x509.SubjectAlternativeName([x509.DNSName("localhost")]), critical=False)
        .sign(key, hashes.SHA256())
    )
    secret = key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    path.write_bytes(secret + certificate.public_bytes(pem))
    return path


class _Talk(StreamRequestHandler):
    def say(self, text):
        self.wfile.write(f"{text}\r\n".encode())

    def secure(self):
        self.request = self.server.context.wrap_socket(self.request, server_side=True)
        self.setup()

    def handle(self):
        self.server.answering.wait()
        if self.server.tls_first:
            self.secure()
        self.say("220 Ready")
        account = None
        while words := self.rfile.readline().decode().split():
            match words[0].upper():
                case "EHLO":
                    secured = isinstance(self.request, ssl.SSLSocket)
                    self.say(f"250-localhost\r\n250 {'AUTH PLAIN' if secured else 'STARTTLS'}")
                case "STARTTLS":
                    self.say("220 Go on")
                    self.secure()
                case "AUTH":
                    account = b64decode(words[2]).decode().split("\0")[1:]
                    self.say("235 Welcome")
                case "DATA":
                    self.say("354 Go on")
                    text = b"".join(iter(self.rfile.readline, b".\r\n")).decode()
                    self.server.received.append((account, text))
                    self.say("250 Kept")
                case verb:
                    self.say("221 Goodbye" if verb == "QUIT" else "250 Yes")


class MailServer(ThreadingTCPServer):
    daemon_threads = True

    def __init__(self, certificate, port=0):
        super().__init__(("127.0.0.1", port), _Talk)
        self.port, self.received, self.tls_first = self.server_address[1], [], False
        self.context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        self.context.load_cert_chain(certificate)
        self.answering = threading.Event()
        self.answering.set()
        threading.Thread(target=self.serve_forever, daemon=True).start()

    def __exit__(self, *error):
        self.answering.set()
        self.shutdown()
        self.server_close()
