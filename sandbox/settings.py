import os
from pathlib import Path

from django.conf import global_settings

from sandbox import environment
from sandbox.data_dir import data_dir, secret_key
from sandbox.scenarios import values

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries templates and static files inside the package; a checkout has them beside it.
_ASSETS = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent

DATA_DIR = data_dir()
DEBUG = environment.read("BRUT_DEBUG", environment.switch, False)
ALLOWED_HOSTS = (
    environment.read("BRUT_ALLOWED_HOSTS", str, "localhost,127.0.0.1,[::1]").replace(" ", "").split(",")
)
_POSTGRESQL = environment.read("DATABASE_URL", environment.postgresql, None)
DATABASES = {"default": _POSTGRESQL or environment.sqlite(DATA_DIR)}
SECRET_KEY = os.environ.get("BRUT_SECRET_KEY") or secret_key(DATA_DIR, on_sqlite=not _POSTGRESQL)
REDIS_URL = environment.read("REDIS_URL", environment.redis_url, "")
DEMO_HOURS = environment.read("BRUT_DEMO_HOURS", environment.hours, 0)
CACHE_SIZE = environment.read("BRUT_CACHE_SIZE", values.size, 2_000_000)

HTTPS = environment.read("BRUT_HTTPS", environment.switch, False)
if HTTPS:  # the site is reached only through a TLS proxy
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

INSTALLED_APPS = [
    "daphne",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.humanize",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django_htmx",
    "sandbox.visitors",
    "sandbox.trading",
    "sandbox.lessons",
    "sandbox.practice",
    "sandbox.authoring",
    "sandbox.classes",
    "sandbox.lti",
    "sandbox.api",
    "sandbox.hosting",
]
MIDDLEWARE = [
    "sandbox.site.health.health",
    "django.middleware.security.SecurityMiddleware",
    "sandbox.hosting.files.Files",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "sandbox.hosting.headers.page_headers",
    "sandbox.visitors.middleware.earlier_cookies",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "sandbox.site.middleware.limits",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "sandbox.visitors.middleware.end_stale_sign_ins",
    "django.contrib.messages.middleware.MessageMiddleware",
    "sandbox.hosting.refusals.Refusals",
]
ROOT_URLCONF = "sandbox.urls"
ASGI_APPLICATION = "sandbox.asgi.application"
# What the lower layers need from the higher ones.
REFUSAL_WRITERS = {"/api/v1/": "sandbox.api.views.problem"}
MERGE_VISITORS = "sandbox.site.merging.merge"
TERMS_OF_WORK = "sandbox.classes.coursework.terms.terms_of"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [_ASSETS / "templates"],
        "OPTIONS": {
            "loaders": [("django.template.loaders.cached.Loader", ["sandbox.hosting.templates.Loader"])],
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.messages.context_processors.messages",
                "sandbox.site.demo.notice",
                "sandbox.visitors.occupant.context",
            ],
            "builtins": [
                "django.contrib.humanize.templatetags.humanize",
                "sandbox.hosting.jinja",
                "sandbox.screen.filters",
                "sandbox.rules.links",
                "sandbox.rules.glossing",
                "sandbox.challenges.filters",
                "sandbox.lessons.filters",
                "sandbox.practice.filters",
                "sandbox.classes.filters",
            ],
        },
    }
]
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

LOGIN_REDIRECT_URL = "/teach/"
LOGOUT_REDIRECT_URL = "/"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("MinimumLength", "CommonPassword")
]
EMAIL_BACKEND = "sandbox.hosting.mail.QueueBackend"
EMAIL_TIMEOUT = 10
EMAIL_HOST = os.environ.get("BRUT_EMAIL_HOST", "")
EMAIL_PORT = environment.read("BRUT_EMAIL_PORT", environment.port, 587)
EMAIL_HOST_USER = os.environ.get("BRUT_EMAIL_USER", "")
EMAIL_HOST_PASSWORD = os.environ.get("BRUT_EMAIL_PASSWORD", "")
EMAIL_USE_SSL = EMAIL_PORT == 465  # which speaks TLS from its first byte
EMAIL_USE_TLS = bool(EMAIL_HOST_USER) and not EMAIL_USE_SSL
DEFAULT_FROM_EMAIL = os.environ.get("BRUT_EMAIL_FROM") or EMAIL_HOST_USER or "brut-sandbox@localhost"

MESSAGE_STORAGE = "django.contrib.messages.storage.session.SessionStorage"
SESSION_ENGINE = "sandbox.visitors.cookies"
# Browsers share cookies between the ports of a host.
_INSTALLATION = environment.installation(SECRET_KEY, DATABASES["default"])
SESSION_COOKIE_NAME, CSRF_COOKIE_NAME = f"sessionid_{_INSTALLATION}", f"csrftoken_{_INSTALLATION}"
SESSION_COOKIE_AGE = 400 * 24 * 3600  # the longest that browsers allow
STATIC_URL = "/static/"
STATICFILES_DIRS = [_ASSETS / "static", ("examples", _ASSETS / "examples")]
STORAGES = global_settings.STORAGES | {"staticfiles": {"BACKEND": "sandbox.hosting.files.Storage"}}
WHITENOISE_MIMETYPES = {".py": "text/plain"}
WHITENOISE_USE_FINDERS = True
USE_I18N = False
TIME_ZONE = "UTC"

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "handlers": {"console": {"class": "logging.StreamHandler", "level": "ERROR"}},
    "root": {"handlers": ["console"]},
}
