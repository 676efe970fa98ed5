import re

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from sandbox.authoring.models import Draft


def save_text(cast, old, new, revision=1):
    text = Draft.objects.get().source.replace(old, new)
    return cast.owner.post(cast.lesson + "text/", {"text": text, "revision": revision}, follow=True).text


def test_publishing_names_the_classes_that_keep_the_old_text(cast):
    link = f"{cast.room}assignments/{cast.classroom.assignments.get().pk}/"
    assert link not in cast.owner.get(cast.lesson).text
    cast.owner.post(cast.lesson + "heading/", {"revision": 1, "title": "Second thoughts"})
    assert link not in cast.owner.get(cast.lesson).text
    page = cast.owner.post(cast.lesson + "publish/", follow=True).text
    assert link in page
    assert "Use the newest version" in page
    assert "Use the newest version" in cast.owner.get(link).text
    cast.owner.post(link + "version/")
    assert link not in cast.owner.get(cast.lesson).text


def test_a_draft_that_does_not_check_is_saved_but_not_published(cast):
    assert "Line 8: accounts.YOU.fees: expected 4.00, actual 3.00" in save_text(
        cast, "answer: 3.00", "answer: 4.00"
    )
    cast.owner.post(cast.lesson + "publish/")
    draft = Draft.objects.get()
    assert ("answer: 4.00" in draft.source, draft.versions.count()) == (True, 1)


def test_a_new_version_leaves_a_student_in_mid_lesson_alone(cast):
    save_text(cast, "Who pays", "Reworded")
    cast.owner.post(cast.lesson + "publish/")
    start = {"start": cast.classroom.assignments.get().pk}
    cast.owner.post(f"{cast.room}assignments/{start['start']}/version/")
    assert "Who pays" in cast.student.get(cast.attempt).text
    assert "Reworded" in cast.classmate.post(cast.room + "work/", start, follow=True).text


def test_a_second_tab_cannot_overwrite_in_silence(cast):
    save_text(cast, "Who pays", "From one tab")
    page = save_text(cast, "From one tab", "From the other")
    assert "changed in another tab" in page
    assert "From the other" in page
    assert "changed in another tab" in cast.owner.post(cast.lesson, {"remove": 1, "revision": 1}).text
    assert "From one tab" in Draft.objects.get().source


def test_markdown_runs_no_script(cast):
    save_text(cast, "An exchange is", "<script>a()</script> [x](javascript:a()) is")
    page = cast.owner.post(cast.lesson + "preview/", follow=True).text
    assert "&lt;script&gt;a()" in page
    assert 'href="javascript' not in page


def test_a_link_shares_the_published_version_until_it_is_revoked(cast):
    cast.owner.post(cast.lesson + "share/")
    link = f"/teach/shared/{Draft.objects.get().share_token}/"
    save_text(cast, "Who pays", "Unpublished")
    assert "Who pays" in cast.stranger.post(link, follow=True).text
    cast.owner.post(cast.lesson + "share/", {"revoke": ""})
    assert cast.stranger.get(link).status_code == 404


def test_an_upload_that_cannot_be_read_is_kept_with_its_line(cast):
    upload = SimpleUploadedFile("a.yaml", "title: Café\nsteps:\n  - sey: x".encode("utf-16"))
    page = cast.owner.post("/teach/new/", {"file": upload}, follow=True).text
    assert "Line 3" in page
    assert "Café" in page


@pytest.mark.parametrize("slug", ["market-and-limit", "cross", "pegging"])
def test_every_fact_is_offered_in_words_of_its_own(cast, slug):
    url = cast.owner.post("/teach/new/", {"copy": slug}).url
    last = cast.owner.get(url, follow=True).context["rows"][-1]["url"]
    offered = [words for _, words, _ in cast.owner.get(last).context["facts"]]
    assert len(set(offered)) == len(offered) > 100
    assert [words for words in offered if re.search(r"\w[._]\w|another", words)] == []
