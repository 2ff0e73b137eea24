"""How soon many open pages hear of a change."""

import asyncio
import resource
import statistics
import time

from site_under_test import Server, Site

STREAMS = 1000
ACCOUNTS = 25
CHANGES = 20


def measure(site: Site) -> None:
    _, most = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (min(most, 4096), most))
    site.seed()
    with site.serve() as server:
        delays = asyncio.run(stream_delays(server, site.editors(server, ACCOUNTS)))
        worst = statistics.quantiles(delays, n=100)[-1] * 1000
        megabytes = server.peak_megabytes()
        print(f"  {STREAMS} streams: {worst:.0f} ms at the 99th percentile, {megabytes:.0f} MB")


async def stream_delays(server: Server, readers: list[Server]) -> list[float]:
    """From sending each change until each stream has told of it."""
    connections = []
    for at in range(STREAMS):
        cookie = readers[at % len(readers)].cookie
        reader, writer = await asyncio.open_connection("127.0.0.1", server.port)
        writer.write(f"GET /live HTTP/1.1\r\nHost: x\r\nCookie: {cookie}\r\n\r\n".encode())
        await reader.readuntil(b"data:")
        connections.append((reader, writer))

    async def heard(reader: asyncio.StreamReader, start: float) -> float:
        await asyncio.wait_for(reader.readuntil(b'"contacts"'), 30)
        return time.perf_counter() - start

    delays: list[float] = []
    for _ in range(CHANGES):
        start = time.perf_counter()
        server.request("POST", "/api/v1/contacts", '{"first_name": "Ana"}')
        delays += await asyncio.gather(*(heard(reader, start) for reader, _ in connections))
        await asyncio.sleep(0.25)
    return delays
