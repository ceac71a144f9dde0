#include "tests/editor/driver.hpp"
#include "tests/support/course.hpp"

#include <doctest/doctest.h>

namespace rastrum::test {
namespace {

TEST_CASE("the table of the real class has the command line's verdicts and causes") {
    const Path script = courseFolder() / "scripts/official/2021.txt";
    Driver d;
    openPath(d, script);
    openPath(d, courseFolder() / "submissions");
    d.finishGrading();
    const GradedClass& graded = *d.document().gradedClass;
    REQUIRE(graded.names.size() == 63);
    std::vector<Path> folders;
    for (const std::string& name : graded.names) folders.push_back(courseFolder() / "submissions" / name);
    const Grades expected = grade(contentsOf(script), folders, {});
    for (std::size_t i = 0; i < folders.size(); ++i) {
        for (std::size_t k = 0; k < expected.pictures.size(); ++k) {
            const PictureResult& result = expected.submissions[i].results[k];
            CHECK(describe(graded.grades.submissions[i].results[k]) == describe(result));
            if (result.verdict == Verdict::Pass || i % 4 != 0) continue;
            showSubmission(d.document(), i, k);
            d.wait();
            CHECK(describe(d.document().compared->result) == describe(result));
        }
    }
}

} // namespace
} // namespace rastrum::test
