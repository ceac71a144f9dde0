#include "engine/language/catalogue.hpp"
#include "engine/support/text.hpp"
#include "tests/support/in_chinese.hpp"
#include "tests/support/program.hpp"

#include <doctest/doctest.h>

#include <regex>

namespace rastrum::test {
namespace {

Outcome runWith(const std::string& variables, const std::vector<std::string>& arguments, std::string_view input = {}) {
    std::vector<std::string> command = split("env -u LANGUAGE -u LC_ALL -u LC_MESSAGES -u LANG " + variables, ' ');
    command.emplace_back(rastrumProgram);
    command.insert(command.end(), arguments.begin(), arguments.end());
    return runProgram(command, input);
}

Outcome runInChinese(const std::vector<std::string>& arguments, std::string_view input = {}) {
    return runWith("LC_CTYPE=C.UTF-8 LANGUAGE=zh_CN", arguments, input);
}

Catalogue messagesInSources() {
    const Scratch scratch;
    REQUIRE(runProgram({SOURCE_DIR "/engine/language/update", scratch / "all.pot"}).status == 0);
    Catalogue messages = readCatalogue(contentsOf(scratch / "all.pot"));
    REQUIRE(messages.size() > 1000);
    return messages;
}

TEST_CASE("each catalogue has every message of the sources, and no other" * doctest::test_suite("linux")) {
    const Catalogue messages = messagesInSources();
    for (const CatalogueFile& file : catalogueFiles()) {
        const Catalogue catalogue = readCatalogue(file.text);
        for (const auto& message : messages) {
            const auto entry = catalogue.find(message.first);
            CHECK_MESSAGE((entry != catalogue.end() && std::ranges::count(entry->second, "") == 0), file.name,
                          " lacks: ", message.first);
        }
        for (const auto& entry : catalogue)
            CHECK_MESSAGE((entry.first.empty() || messages.contains(entry.first)), file.name,
                          " no longer needs: ", entry.first);
    }
}

TEST_CASE("no sentence in the sources is left unmarked" * doctest::test_suite("linux")) {
    // The writers' words go into files. Of the rest, these are code, or are for developers.
    const std::string everyText =
        "cd '" SOURCE_DIR "' && find engine editor -name '*.[ch]pp' ! -name c_array.cpp ! -name colors.cpp | "
        "xgettext -f- -LC++ --from-code=UTF-8 --no-wrap --extract-all -o- 2>/dev/null";
    constexpr std::array allowed{
        "font:", "x0 y0", "ux uy", "there is no action named", "there is no tool named", "the pixel kernels expect"};
    const Catalogue marked = messagesInSources();
    const Catalogue texts = readCatalogue(runProgram({"sh", "-c", everyText}).out);
    REQUIRE(texts.size() > marked.size());
    const std::regex sentence("[A-Za-z]{2,} [a-z]{2,} [a-z]{2,}|^[A-Z][a-z]+ [a-z]{2,}");
    const std::string plurals = contentsOf(SOURCE_DIR "/engine/language/zh_CN.po");
    for (const auto& text : texts) {
        const bool isAllowed =
            std::ranges::any_of(allowed, [&](const char* part) { return contains(text.first, part); });
        if (isAllowed || !std::regex_search(text.first, sentence) || marked.contains(text.first)) continue;
        CHECK_MESSAGE((contains(plurals, "msgid_plural \"" + text.first + '"') || text.first.starts_with("ID ")),
                      text.first);
    }
}

TEST_CASE("the language follows the environment in gettext's order, with no locale installed" *
          doctest::test_suite("linux")) {
    const auto isChinese = [](const std::string& variables) {
        return hasChinese(runWith(variables, {"check", "-"}, "oops").err);
    };
    for (const char* variables : {"LANG=zh_CN.UTF-8", "LC_MESSAGES=zh_CN LANG=en_US", "LC_ALL=zh_CN.GBK LC_MESSAGES=C",
                                  "LANGUAGE=fr:zh_CN:en LC_ALL=en_US.UTF-8", "LANGUAGE= LC_ALL= LANG=zh_SG"})
        CHECK_MESSAGE(isChinese(variables), std::string(variables));
    for (const char* variables : {"LANG=C", "LANG=fr_FR", "LC_ALL=C LANG=zh_CN", "LANGUAGE=en:zh_CN LANG=zh_CN",
                                  "LC_MESSAGES=fr_FR LANG=zh_CN"})
        CHECK_MESSAGE(!isChinese(variables), std::string(variables));
}

TEST_CASE("help and usage errors are Chinese throughout") {
    for (const char* action : {"--help", "run", "check", "export", "trace", "compare", "exercises"}) {
        const std::string help = runInChinese({action, "--help"}).out;
        CHECK(hasChinese(help));
        for (const char* english : {"Usage", "Options", "Positionals", "REQUIRED", "Subcommands", "Excludes", " the "})
            CHECK_MESSAGE(!contains(help, english), help);
    }
    for (const char* words : {"export a", "run a b c", "run a b c d", "run a --origin x", "run a --threads 0",
                              "run a --threads x", "run a --threads", "trace a b --fill --clip", "trace a b --step 1",
                              "exercises a --seed x", "compare a", "run a --threads 1 --threads 2"}) {
        const Outcome outcome = runInChinese(split(words, ' '));
        CHECK_MESSAGE((outcome.status == 2 && outcome.err.starts_with("rastrum: error: ") &&
                       hasChinese(split(outcome.err, '\n')[0])),
                      outcome.err);
    }
}

TEST_CASE("what programs read is the same in Chinese, and what people read is not") {
    const Scratch scratch;
    const std::string text = "resetCanvas 90 90\ndrawLine a 5 5 60 30\ndrawCircle b 40 60 20\nsaveCanvas 1\n";
    const std::string source = scratch.write("s.txt", text);
    runRastrum({"-", scratch / "moved"},
               "resetCanvas 90 90\ndrawLine a 5 15 60 40\ndrawCircle b 40 60 20\nsaveCanvas 1\n");
    for (const std::vector<std::string>& arguments :
         {std::vector<std::string>{"trace", source, "b", "--csv"}, {"compare", source, scratch / "moved", "--json"}})
        CHECK(runInChinese(arguments).out == runRastrum(arguments).out);

    const Outcome english = runRastrum({"compare", source, scratch / "moved", "--json", "--report", scratch / "en"});
    const Outcome chinese = runInChinese({"compare", source, scratch / "moved", "--json", "--report", scratch / "zh"});
    CHECK((chinese.out == english.out && chinese.status == 1 &&
           contains(english.out, "\"shifted by (0, 10) in the picture\"")));
    CHECK(contentsOf(scratch / "zh/grades.csv") == contentsOf(scratch / "en/grades.csv"));
    CHECK(contains(contentsOf(scratch / "en/index.html"), "shifted: by (0, 10)"));
    for (const char* part : {"<html lang=\"zh-CN\">", "shifted：在图片中偏移了 (0, 10)", "fail: shifted"})
        CHECK(contains(contentsOf(scratch / "zh/index.html"), part));
    CHECK(runInChinese({"check", "-"}, "drawLine a 1 x").err.starts_with("<stdin>:1:14: error: 纵坐标 y"));
}

TEST_CASE("a terminal is shown a comparison's progress, in the encoding of its locale" * doctest::test_suite("linux")) {
    const Scratch scratch;
    const std::string command = std::string(rastrumProgram) + " compare " +
                                scratch.write("s.txt", "saveCanvas 1\nsaveCanvas 2") + ' ' + scratch.path().string();
    CHECK(contains(runProgram({"script", "-qec", command, "/dev/null"}).out, "] 2/2 pictures\r"));
    CHECK(contains(runProgram({"env", "LANGUAGE=zh", "LC_ALL=zh_CN.GBK", "script", "-qec", command, "/dev/null"}).out,
                   "2/2 \xD5\xC5\xCD\xBC\xC6\xAC"));
}

} // namespace
} // namespace rastrum::test
