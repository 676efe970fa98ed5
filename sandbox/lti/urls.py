from django.urls import path

from sandbox.lti import connecting, launching, operating, picking, status

app_name = "lti"
urlpatterns = [
    path("login/", launching.begin, name="login"),
    path("launch/", launching.launch, name="launch"),
    path("enter/<slug:ticket>/", launching.enter, name="enter"),
    path("pick/", picking.pick, name="pick"),
    path("keys/", operating.key_set, name="keys"),
    path("canvas.json", operating.canvas, name="canvas"),
    path("platforms/", operating.platforms, name="platforms"),
    path("platforms/new/", operating.platform, name="new-platform"),
    path("platforms/<int:number>/", operating.platform, name="platform"),
    path("classes/<uuid:pk>/", status.page, name="course"),
    path("connect/", connecting.connect, name="connect"),
]
