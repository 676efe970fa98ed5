"""Text that the browser saves as a file."""

from django.http import HttpResponse
from django.utils.http import content_disposition_header

CSV, YAML = "text/csv", "application/yaml"


def attachment(text: str, kind: str, filename: str) -> HttpResponse:
    headers = {"Content-Disposition": content_disposition_header(True, filename)}
    return HttpResponse(text, f"{kind}; charset=utf-8", headers=headers)
