// What programs that were written before there were paths may do, and must still be able to.

#include "engine/rastrum.hpp"
#include "engine/support/match.hpp"
#include "tests/support/drawing.hpp"

namespace rastrum::test {
namespace {

/// `Like` gives each parameter's type, such as `const Line&`.
template <template <class> class Like> struct OldVisitor {
    int operator()(Like<Empty> /*shape*/) const { return 0; }
    int operator()(Like<Line> /*shape*/) const { return 1; }
    int operator()(Like<Polyline> /*shape*/) const { return 2; }
    int operator()(Like<Polygon> /*shape*/) const { return 3; }
    int operator()(Like<Rectangle> /*shape*/) const { return 4; }
    int operator()(Like<Ellipse> /*shape*/) const { return 5; }
    int operator()(Like<Curve> /*shape*/) const { return 6; }
    int operator()(Like<FloodFill> /*shape*/) const { return 7; }
    int operator()(Like<Picture> /*shape*/) const { return 8; }
};
template <class T> using ToRead = const T&;
template <class T> using ToChange = T&;
template <class T> using ToTake = T&&;

TEST_CASE("a visitor of the first nine shapes takes the later ones for empty") {
    for (Shape shape : std::vector<Shape>{Line{}, Curve{}, Picture{}, PathShape{}, EllipseArc{}, RoundedRectangle{}}) {
        const int expected = shape.index() < 9 ? static_cast<int>(shape.index()) : 0;
        CHECK(std::visit(OldVisitor<ToRead>(), std::as_const(shape)) == expected);
        CHECK(std::visit(OldVisitor<ToRead>(), Shape(shape)) == expected);
        CHECK(std::visit(OldVisitor<ToChange>(), shape) == expected);
        CHECK(std::visit(OldVisitor<ToTake>(), Shape(shape)) == expected);
        CHECK(std::visit(OldVisitor<std::type_identity_t>(), shape) == expected);
        CHECK(std::visit(OldVisitor<std::type_identity_t>(), Shape(shape)) == expected);
    }
    // Our own `match` does not.
    static_assert(!std::is_invocable_v<Overloaded<OldVisitor<ToRead>>, const PathShape&>);
    static_assert(!std::is_invocable_v<Overloaded<OldVisitor<ToChange>>, EllipseArc&>);
}

TEST_CASE("structs are aggregates with their first members first, and enums keep their values") {
    constexpr Style style{red, blue, Join::Miter, true, 2};
    static_assert(style.width == 2 && style == Style{red, blue, Join::Miter, true, 2});
    static_assert(std::is_aggregate_v<Primitive> && std::is_same_v<Path, std::filesystem::path>);
    static_assert(static_cast<int>(Join::Miter) == 1 && static_cast<int>(ClipAlgorithm::SutherlandHodgman) == 2);
    CHECK(*style.details == StyleDetails{});
    CHECK(FloodFill{{1, 2}, Connectivity::Eight}.tolerance == 0);
    CHECK_FALSE(Clip{{}, ClipAlgorithm::CohenSutherland}.fill);
}

TEST_CASE("a primitive pays one pointer for all the details of a style, which copies share") {
    static_assert(sizeof(Shape) == sizeof(std::variant<Picture, Curve>));
    static_assert(sizeof(Style) == 24 + sizeof(void*));
    Style first;
    first.details.set(&StyleDetails::dashes, std::vector{1.0, 2.0});
    Style second = first;
    CHECK(&*second.details == &*first.details);
    second.details.set(&StyleDetails::dashes, std::vector<double>());
    CHECK((second.details.isUsual() && first.details->dashes.size() == 2));
}

} // namespace
} // namespace rastrum::test
