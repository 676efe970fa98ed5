"""A stand-in for a proxy, on loopback, that can close its WebSockets or fall silent."""

import socket
import struct
import threading
from contextlib import suppress


class Relay:
    def __init__(self, server):
        self.target = ("127.0.0.1", server.port)
        self.listener = socket.create_server(("127.0.0.1", 0))
        self.url = f"http://127.0.0.1:{self.listener.getsockname()[1]}"
        self.ends, self.websockets, self.cut = [], [], set()
        self.silent = False

    def __enter__(self):
        threading.Thread(target=self._accept, daemon=True).start()
        return self

    def __exit__(self, *error):
        for end in (self.listener, *self.ends):
            with suppress(OSError):
                end.shutdown(socket.SHUT_RDWR)
            end.close()

    def _accept(self):
        with suppress(OSError):
            while True:
                near, far = self.listener.accept()[0], socket.create_connection(self.target)
                self.ends += [near, far]
                for ends in ((near, far), (far, near)):
                    threading.Thread(target=self._pass_on, args=ends, daemon=True).start()

    def _pass_on(self, source, sink):
        with suppress(OSError):
            while data := source.recv(65536):
                if data.startswith(b"HTTP/1.1 101"):
                    self.websockets.append(sink)
                    if self.silent:
                        self.cut.add(sink)
                if self.cut.isdisjoint((source, sink)):
                    sink.sendall(data)
            if self.cut.isdisjoint((source, sink)):
                sink.shutdown(socket.SHUT_WR)

    def fall_silent(self):
        """Its WebSockets stay open, and never carry anything again. Nor do new ones, while it is `silent`."""
        self.silent = True
        self.cut.update(self.websockets)

    def close_with(self, code):
        for near in set(self.websockets) - self.cut:
            self.cut.add(near)
            with suppress(OSError):  # its page has gone
                near.sendall(struct.pack("!BBH", 0x88, 2, code))
                near.shutdown(socket.SHUT_WR)
