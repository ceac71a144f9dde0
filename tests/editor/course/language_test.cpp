#include "engine/language/translate.hpp"
#include "tests/editor/driver.hpp"
#include "tests/support/in_chinese.hpp"

#include <doctest/doctest.h>

namespace rastrum::test {
namespace {

TEST_CASE("the language switches live, for what is already on show too") {
    const Scratch scratch;
    Driver d;
    d.open(scratch.write("s.txt", "drawCircle c 50 50 20\noops\n"));
    d.select("c");
    d.key("A");
    d.key("Right");
    d.act("简体中文");
    CHECK((d.algorithm.trace->algorithm == "中点画圆算法" && d.algorithm.step == 1));
    CHECK(contains(d.algorithm.trace->steps[1].why, "决策参数"));
    CHECK(d.script().checked->diagnostics.at(0).message == "未知指令 'oops'");
    CHECK((hasChinese(d.tool().hint(d.toolContext())) && !d.document().isModified()));

    REQUIRE_FALSE(saveSettings(d.settings, scratch / "settings.json"));
    CHECK(loadSettings(scratch / "settings.json").language == "zh_CN");
    d.act("As the System");
    CHECK(d.script().checked->diagnostics.at(0).message == "unknown command 'oops'");
    d.systemLanguage = "zh_CN";
    d.wait();
    CHECK(d.algorithm.trace->algorithm == "中点画圆算法");
}

TEST_CASE("every action and menu has a Chinese name, and the palette finds it by either, in either language") {
    for (const Action& action : actions()) {
        INFO(action.label);
        std::string chinese;
        const auto isFoundBy = [&](std::string_view query) {
            return std::ranges::count(searchActions(query), &action) == 1;
        };
        {
            const InChinese inChinese;
            chinese = tr(action.label);
            CHECK((hasChinese(chinese) || action.label.ends_with('%') || action.label == "English" ||
                   action.label == "Bézier"));
            CHECK(hasChinese(tr(action.menu)));
            CHECK((isFoundBy(chinese) && isFoundBy(action.label)));
        }
        CHECK(isFoundBy(chinese));
    }
    CHECK(searchActions("裁剪").at(0)->label.starts_with("Clip"));
}

} // namespace
} // namespace rastrum::test
