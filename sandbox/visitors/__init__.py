"""Who is using the site. Nobody signs up: a cookie is the key."""
