#include "engine/language/catalogue.hpp"
#include "engine/language/plural_rule.hpp"
#include "engine/language/translate.hpp"
#include "engine/script/commands.hpp"
#include "engine/script/script.hpp"
#include "engine/support/parallel.hpp"
#include "engine/support/text.hpp"
#include "engine/tracing/trace.hpp"
#include "tests/support/drawing.hpp"
#include "tests/support/files.hpp"
#include "tests/support/in_chinese.hpp"

#include <doctest/doctest.h>

namespace rastrum::test {
namespace {

/// Each as "number:format". A text that numbers some and not others gets one that no other has.
std::set<std::string> placeholdersIn(std::string_view text) {
    std::set<std::string> found;
    std::set<bool> numbered;
    for (std::size_t next = 0, at = 0; (at = text.find_first_of("{}", at)) != std::string_view::npos;) {
        const std::size_t end = text.substr(at + 1).starts_with(text[at]) ? at + 1 : text.find('}', at);
        if (end == std::string_view::npos || end == at) return {"unbalanced in " + std::string(text)};
        const std::string inside(text.substr(at + 1, end - at - 1));
        if (text[at] != text[end]) {
            const bool hasNumber = !inside.empty() && inside[0] != ':';
            numbered.insert(hasNumber);
            found.insert(hasNumber ? inside : std::to_string(next++) + inside);
        }
        at = end + 1;
    }
    if (numbered.size() > 1) found.insert("mixed in " + std::string(text));
    return found;
}

TEST_CASE("the check of placeholders tells right from wrong") {
    CHECK(placeholdersIn("{} of {:.3f} {{x}}") == placeholdersIn("{1:.3f} 中的 {0}"));
    for (const char* wrong : {"{}", "{} {}", "{0} {:.3f}", "{0} {2:.3f}", "{} {:.3f} {", "{} {:.3f} }"})
        CHECK(placeholdersIn("{} of {:.3f}") != placeholdersIn(wrong));
}

TEST_CASE("every translation has the placeholders of its English, and a submenu's has its slashes") {
    for (const CatalogueFile& file : catalogueFiles()) {
        CHECK(headerField(file.text, "Language") + ".po" == file.name);
        CHECK(!headerField(file.text, "X-Language-Name").empty());
        CHECK(contains(headerField(file.text, "Plural-Forms"), "plural="));
        for (const auto& entry : readCatalogue(file.text)) {
            const std::string& english = entry.first;
            INFO(file.name, ": ", english);
            for (const std::string& form : entry.second) {
                CHECK((isUtf8(form) && placeholdersIn(form) == placeholdersIn(english)));
                if (english.starts_with("View/")) CHECK(contains(form, "/"));
            }
        }
    }
}

TEST_CASE("a catalogue is read as gettext's tools write it") {
    const Catalogue read =
        readCatalogue("msgid \"\"\nmsgstr \"\"\n\"Language: xx\\n\"\n\n# note\nmsgid \"\"\n\"long \"\n\"one\"\n"
                      "msgstr \"a\\n\\\"b\\\"\"\r\n\n#, fuzzy\nmsgid \"unsure\"\nmsgstr \"no\"\n\n#, fuzzy\n#~ msgid "
                      "\"old\"\n#~ msgstr \"no\"\n\n"
                      "msgctxt \"arc\"\nmsgid \"Open\"\nmsgstr \"c\"\nmsgid \"cat\"\nmsgid_plural \"cats\"\nmsgstr[0] "
                      "\"d\"\nmsgstr[1] \"e\"\n");
    CHECK(read ==
          Catalogue{{"", {"Language: xx\n"}}, {"long one", {"a\n\"b\""}}, {"arc\x04Open", {"c"}}, {"cat", {"d", "e"}}});
}

TEST_CASE("plural rules") {
    const auto formsBy = [](const char* rule) {
        std::string forms;
        for (const std::size_t n : {0U, 1U, 2U, 5U, 11U, 21U, 22U, 112U}) forms += std::to_string(pluralForm(rule, n));
        return forms;
    };
    CHECK(formsBy("0;") == "00000000");
    CHECK(formsBy("(n != 1);") == "10111111");
    CHECK(formsBy("n>1") == "00111111");
    CHECK(formsBy("(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);") == "20122012");
}

TEST_CASE("messages are English until a program asks, and again where a program will read them") {
    const auto message = [] { return runScript("drawLine a 1").diagnostics.at(0).message; };
    CHECK(message() == "a y coordinate is missing");
    const InChinese chinese;
    CHECK(message() == "缺少纵坐标 y");
    CHECK(tr(std::string_view("not in the catalogue")) == "not in the catalogue");
    CHECK(std::string(trIn("arc", "Open")) != tr("Open"));
    {
        const InEnglish english;
        std::array<std::string, 64> inThreads;
        runInParallel(inThreads.size(), 4, [&](std::size_t i) { inThreads[i] = message(); });
        CHECK(std::ranges::count(inThreads, "a y coordinate is missing") == 64);
    }
    for (const char* locale : {"zh", "zh_CN.GBK", "zh-Hans-CN", "zh_SG.UTF-8@x", "en_GB", "fr_FR", "zh_TW", "C", ""}) {
        setLanguage(locale);
        CHECK_MESSAGE((currentLanguage().code == "zh_CN") == (locale[0] == 'z' && !contains(locale, "TW")),
                      std::string(locale));
    }
}

TEST_CASE("every command's help and complaints, and every algorithm's steps, are in Chinese") {
    const InChinese chinese;
    for (const Command& command : commands()) {
        CHECK(hasChinese(tr(command.help)));
        for (const char* rest : {"", " a", " a 1", " 1 1 1", " a 1 1 1 1 1 1 1 1 x", " a 1e99 x", " -1 x"}) {
            for (const Diagnostic& diagnostic :
                 runScript(fmt::format("drawCircle a 5 5 5\n{}{}", command.name, rest)).diagnostics)
                CHECK_MESSAGE((hasChinese(diagnostic.message) && !contains(diagnostic.message, "the ")),
                              diagnostic.message);
        }
    }
    const Scene scene = sceneOf(
        "setFill 9 9 9\ndrawLine a 0 0 9 4 DDA\ndrawPolygon b 0 0 9 4 3 9\ndrawCircle c 9 9 5\ndrawEllipse d 0 0 30 2\n"
        "drawCurve e 0 0 9 9 20 0\nfloodFill f 50 50\ndrawPath g M0 0Q9 9 20 0A5 5 0 0 0 30 0Z");
    for (const Key key : scene.keys()) {
        std::vector<Result<Trace>> traces;
        for (const TracePart part : traceableParts(scene.at(key))) traces.push_back(tracePrimitive(scene, key, part));
        for (int algorithm = 0; algorithm < 4; ++algorithm)
            traces.push_back(traceClip(scene.at(key).shape, {{{2, 1}, {7, 7}}, static_cast<ClipAlgorithm>(algorithm)}));
        for (const Result<Trace>& trace : traces) {
            for (const TraceStep& step : trace ? trace->steps : std::vector{TraceStep{{}, trace.failure().message}})
                CHECK_MESSAGE((hasChinese(step.why) && !contains(step.why, "the ")), step.why);
        }
    }
}

TEST_CASE("lines break at spaces and between Chinese characters, but not before a closing mark") {
    const auto broken = [](std::string_view text) {
        return joined(brokenIntoLines(text, [](std::string_view line) { return displayWidth(line) <= 8; }), "|");
    };
    CHECK(broken("p = 2.5 is  unbreakable here") == "p = 2.5|is|unbreakable|here");
    CHECK(broken("中点在圆。外侧（x）") == "中点在|圆。外侧|（x）");
}

} // namespace
} // namespace rastrum::test
