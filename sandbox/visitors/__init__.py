"""Who is using the site: a visitor, known by a cookie, who may also have an account."""
