"""A server on loopback, and students who use it as their browsers would."""

import asyncio
import re
import socket
import subprocess
import sys
from collections.abc import Callable
from itertools import cycle
from pathlib import Path
from time import perf_counter
from urllib.parse import urlencode

from websockets.asyncio.client import ClientConnection, connect


def _free_port() -> int:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return int(probe.getsockname()[1])


class Site:
    """One process on SQLite, with every setting at its default, unless `variables` say otherwise."""

    def __init__(self, folder: str, processes: int = 1, **variables: str) -> None:
        self.ports = [_free_port() for _ in range(processes)]
        self.turns = cycle(self.ports)  # as a proxy would share out connections
        self.host = f"127.0.0.1:{self.ports[0]}"
        self.environment = {"BRUT_DATA_DIR": folder, **variables}

    def start(self) -> None:
        self.processes = []
        for port in self.ports:
            command = [sys.executable, "-m", "sandbox", "serve", f"--port={port}"]
            process = subprocess.Popen(
                command, env=self.environment, cwd=Path(__file__).parents[1], stdout=subprocess.PIPE
            )
            self.processes.append(process)
            if not process.stdout or not process.stdout.readline():
                self.stop()
                raise SystemExit("The server did not start.")

    def stop(self) -> None:
        for process in self.processes:
            process.kill()
            process.communicate()

    def peak_megabytes(self) -> float:
        """Of all its processes. Linux only."""
        statuses = (Path(f"/proc/{process.pid}/status").read_text() for process in self.processes)
        return sum(int(status.split("VmHWM:")[1].split()[0]) for status in statuses) / 1024


class Student:
    def __init__(self, site: Site) -> None:
        self.site, self.port = site, next(site.turns)
        self.host = f"127.0.0.1:{self.port}"
        self.cookies: dict[str, str] = {}
        self.idle: list[tuple[asyncio.StreamReader, asyncio.StreamWriter]] = []
        self.page = ""
        self.socket: ClientConnection | None = None
        self.heard: Callable[[str], None] = lambda message: None

    def _cookie(self) -> str:
        return "; ".join(f"{name}={value}" for name, value in self.cookies.items())

    async def request(
        self,
        method: str,
        path: str,
        body: bytes = b"",
        kind: str = "application/x-www-form-urlencoded",
        *,
        htmx: bool = False,
    ) -> str:
        """The body, or the address of a redirect. Any error ends the benchmark."""
        while self.idle and self.idle[-1][0].at_eof():  # the server closes one that stands idle
            self.idle.pop()[1].close()
        reader, writer = (
            self.idle.pop() if self.idle else await asyncio.open_connection("127.0.0.1", self.port)
        )
        head = (
            f"{method} {path} HTTP/1.1\r\nHost: {self.host}\r\nCookie: {self._cookie()}\r\n"
            f"X-CSRFToken: {self.cookies.get('csrftoken')}\r\nContent-Type: {kind}\r\n"
            f"Content-Length: {len(body)}\r\n"
        )
        writer.write(head.encode() + b"HX-Request: true\r\n" * htmx + b"\r\n" + body)
        answer = (await reader.readuntil(b"\r\n\r\n")).decode()
        self.cookies.update(re.findall(r"(?i)set-cookie: (\w+)=([^;]*)", answer))
        headers = {name.lower(): value for name, value in re.findall(r"\n([\w-]+): (.*)\r", answer)}
        if "content-length" in headers:
            text = (await reader.readexactly(int(headers["content-length"]))).decode()
        else:
            text = (await reader.readuntil(b"\r\n0\r\n\r\n")).decode() if answer[9:12] != "204" else ""
        self.idle.append((reader, writer))
        if answer[9] not in "23" or re.search('class="(notice )?error" (id="[^"]*" )?role="alert">', text):
            raise SystemExit(f"{method} {path} answered {answer[9:12]}: {text[:300]}")
        return str(headers.get("location", text))

    async def get(self, path: str) -> str:
        return await self.request("GET", path)

    async def post(self, path: str, **fields: object) -> str:
        if not self.cookies:
            await self.get("/")
        return await self.request("POST", path, urlencode(fields).encode())

    async def watch(self, page: str) -> None:
        """Open the page, and keep reading its socket."""
        self.page = page
        await self.get(page)
        await self.listen(page + "socket/")

    async def listen(self, path: str) -> None:
        headers = {"Cookie": self._cookie(), "Origin": f"http://{self.host}"}
        url = f"ws://{self.host}{path}"
        self.socket = await connect(url, additional_headers=headers, proxy=None)
        await self.socket.recv()
        self.reading = asyncio.create_task(self._read(self.socket))

    async def _read(self, socket: ClientConnection) -> None:
        async for message in socket:
            self.heard(str(message))

    async def order_until_seen(self, side: str, qty: int, price: str) -> float:
        """Seconds from sending an order to the fragment that tells of it. Use each size once."""
        seen: asyncio.Future[float] = asyncio.get_running_loop().create_future()

        def look(message: str) -> None:
            if f"{side} {qty:,} at" in message and not seen.done():
                seen.set_result(perf_counter())

        self.heard, sent = look, perf_counter()
        await self.post(self.page + "place/", side=side, qty=qty, price=price)
        return await asyncio.wait_for(seen, 60) - sent

    async def leave(self) -> None:
        if self.socket:
            await self.socket.close()
        for _, writer in self.idle:
            writer.close()
        self.idle, self.socket = [], None
