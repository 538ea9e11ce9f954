import pytest
from playwright.sync_api import expect

from tests.browser.checks import assert_accessible
from tests.support import both_languages
from tools.server import manage

NAME, PASSWORD = "instructor-with-a-class", "log mean difference"
SOLVED = (
    "/en/transient/lumped-body/?find=time&shape=sphere&size=dimensions&properties=density&convection=given"
    "&diameter=4 cm&density=7800&specific_heat=460&conductivity=40&heat_transfer_coefficient=300"
    "&initial_temperature=650&fluid_temperature=55&final_temperature=200"
)


@pytest.fixture(scope="module")
def course(site, site_data):
    """The demonstration course's address, without its language. The command also makes the instructor."""
    said = manage(site_data, "load-demo", NAME, HEATWEB_PASSWORD=PASSWORD)
    return said.split("The course is at /en")[1].split()[0]


def press(page, name):
    control = page.get_by_role("button", name=name).or_(page.get_by_role("link", name=name))
    with page.expect_navigation():
        control.first.click()


def send(page, **entries):
    for name, entry in entries.items():
        page.fill(f"[name={name}]", entry)
    with page.expect_navigation():
        page.keyboard.press("Enter")


@pytest.mark.usefixtures("course")
def test_a_students_slip_reaches_the_instructors_report(visit):
    teacher = visit("/en/teach/")
    send(teacher, username=NAME, password=PASSWORD)
    teacher.get_by_text("New course").click()
    send(teacher, name="ME 301")
    course_page, code = teacher.url, teacher.inner_text(".join-code")

    teacher.goto(SOLVED)
    press(teacher, "Publish as example")
    teacher.fill("[name=title_en]", "Quenching a ball")
    teacher.fill("[name=statement_en]", "A ball of **{diameter}** is quenched with h = *{heat_transfer_coefficient}*.")
    for name in ("title_ar", "statement_ar"):
        teacher.fill(f"[name={name}]", "")
    for asked in teacher.locator("[name=asked]").all():
        asked.set_checked(asked.get_attribute("value") == "biot")
    teacher.get_by_label("ME 301").check()
    with teacher.expect_navigation():
        teacher.click("[value=publish]")

    teacher.goto(course_page)
    press(teacher, "New quiz")
    send(teacher, title="Week 1", attempt_limit="1")
    teacher.get_by_label("Quenching a ball").check()
    press(teacher, "Save and go back")
    press(teacher, "Publish the quiz")

    student = visit("/ar/accounts/signup/?next=/ar/courses/")
    send(student, username="طالبة 1", password1=PASSWORD, password2=PASSWORD)
    send(student, code=code.lower())
    expect(student.locator(".outline")).to_contain_text("Quenching a ball")
    press(student, "ابدأ الاختبار")
    centimetres, h = (float(student.inner_text(f".written {tag}").split()[0]) for tag in ("strong", "em"))
    radius_in_place_of_volume_over_area = centimetres / 200
    student.fill("[name='answer.biot']", f"{h * radius_in_place_of_volume_over_area / 40:.4f}")
    student.click("#mark")
    expect(student.locator("main")).to_contain_text("نصف القطر أو الضلع بدل الطول المميز", timeout=20_000)

    press(teacher, "Report")
    expect(teacher.get_by_role("row", name="Radius or edge for the characteristic length")).to_contain_text("1 of 1")
    teacher.wait_for_function(
        "[...document.querySelectorAll('.chart img')].filter(each => each.naturalWidth).length == 2"
    )
    press(teacher, "Students and marks")
    expect(teacher.get_by_role("row", name="طالبة 1")).to_contain_text("under way")


@pytest.mark.parametrize("java_script", [True, False])
def test_the_page_is_rearranged_from_the_keyboard(visit, course, java_script):
    page = visit(f"/en{course}", java_script_enabled=java_script)
    send(page, username=NAME, password=PASSWORD)
    first = page.locator(".outline > li").first.get_attribute("id")
    page.press(f"[id='{first}'] [name=down]", "Enter")
    expect(page.locator(".outline > li").nth(1)).to_have_id(first, timeout=20_000)
    if java_script:
        expect(page.locator(f"[id='{first}'] [name=down]")).to_be_focused()


@both_languages
def test_axe_finds_nothing_and_nothing_overflows(visit, course, language):
    page = visit(f"/{language}{course}students/")
    send(page, username=NAME, password=PASSWORD)
    quiz = page.get_attribute(".roll th a", "href").removesuffix("report/")
    addresses = [page.url, page.get_attribute(".roll [scope=row] a", "href"), f"/{language}{course}"]
    addresses += [f"/{language}{each}" for each in ("/teach/", "/courses/", course.removeprefix("/teach"))]
    addresses += [quiz + each for each in ("", "questions/", "new-concept/", "report/", "settings/", "export/")]
    for address in (*addresses, f"{quiz}sheet/?variants=2", f"{quiz}key/?variants=2"):
        page.goto(address)
        assert_accessible(page)
