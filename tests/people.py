PASSWORD = "a long test phrase"


def sign_up(client, name):
    form = {"username": name, "email": f"{name}@example.com", "password1": PASSWORD, "password2": PASSWORD}
    assert client.post("/accounts/sign-up/", form).status_code == 302
    return client
