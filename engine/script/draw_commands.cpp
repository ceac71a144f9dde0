#include "engine/geometry/path/path_data.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/upright_picture.hpp"
#include "engine/script/command_functions.hpp"
#include "engine/support/text.hpp"

namespace rastrum::command {
namespace {

constexpr std::array<Keyword<LineAlgorithm>, 4> lineAlgorithms{{
    {"Bresenham", LineAlgorithm::Bresenham},
    {"DDA", LineAlgorithm::Dda},
    {"Naive", LineAlgorithm::Dda},
    {"MidPoint", LineAlgorithm::Bresenham},
}};

constexpr std::array<Keyword<CurveKind>, 3> curveKinds{{
    {"Bezier", CurveKind::Bezier},
    {"B-spline", CurveKind::CubicSpline},
    {"Quadratic-B-spline", CurveKind::QuadraticSpline},
}};

constexpr std::array<Keyword<bool>, 2> ellipseAlgorithms{{{"MidPoint", true}, {"MidPointCircle", true}}};

constexpr std::array<Keyword<ArcClosure>, 3> closures{
    {{"open", ArcClosure::Open}, {"chord", ArcClosure::Chord}, {"pie", ArcClosure::Pie}}};

/// Whether the points are over at the word so far ahead. A stray word with numbers after it is a mistyped number.
template <class Algorithms>
bool pointsEndAt(const Arguments& arguments, std::size_t ahead, const Algorithms& algorithms) {
    if (ahead < arguments.left() && shortWholeNumber(arguments.peek(ahead)) >= 0) return false;
    for (std::size_t i = ahead; i < arguments.left(); ++i) {
        if (!parseNumber(arguments.peek(i))) continue;
        const auto isNamed = [&](const auto& algorithm) { return sameKeyword(arguments.peek(ahead), algorithm.name); };
        return i > ahead && std::ranges::any_of(algorithms, isNamed);
    }
    return true;
}

/// Reads either `x0 y0 x1 y1 … [ALG]` or `N ALG x0 y0 …`.
template <class WithPoints, class Algorithm, std::size_t Count>
WithPoints readPointList(Arguments& arguments, const std::array<Keyword<Algorithm>, Count>& algorithms,
                         std::string_view what) {
    std::vector<Point> points;
    const bool namedEarly = arguments.left() > 1 && arguments.numberIsNext() && !parseNumber(arguments.peek(1));
    if (namedEarly || arguments.countedAcrossLines()) {
        const auto count =
            static_cast<std::size_t>(arguments.wholeIn(1, limits::points, phrase("the number of points")));
        const Algorithm algorithm = namedEarly ? arguments.keyword(algorithms, what) : algorithms[0].value;
        if (arguments.left() < 2 * count) {
            throw CommandError{arguments.last(),
                               tr("expected {}, but found {}", trCount(count, "{} point", "{} points"),
                                  trCount(arguments.left(), "{} number", "{} numbers"))};
        }
        while (points.size() < count) points.push_back(arguments.point());
        arguments.finish();
        return {std::move(points), algorithm};
    }

    points.reserve(arguments.left() / 2);
    do {
        if (points.size() == limits::points)
            throw CommandError{arguments.peek(), tr("the shape is over the limit of 1,000,000 points")};
        if (pointsEndAt(arguments, 1, algorithms) && arguments.numberIsNext())
            throw CommandError{
                arguments.peek(), tr("this x coordinate has no y: is a number, or the id, missing?"), {}, true};
        points.push_back(arguments.point());
    } while (!pointsEndAt(arguments, 0, algorithms));
    return {std::move(points), arguments.finalKeyword(algorithms, what)};
}

double readRadius(Arguments& arguments) { return arguments.numberIn(0, limits::coordinate, phrase("a radius")); }

/// Removes the first characters of the text, and gives them.
std::string_view takeCharacters(std::string_view& text, std::size_t count) {
    const char* const start = text.data();
    for (; count > 0 && !text.empty(); --count) takeCharacter(text);
    return {start, text.data()};
}

/// It may stand in quotes, as it does in an SVG file.
std::vector<Contour> readPathData(std::string_view typed) {
    if (typed.size() > 2 && typed.front() == '"' && typed.back() == '"') typed = typed.substr(1, typed.size() - 2);
    ParsedPath parsed = parsePathData(plainAscii(typed));
    if (!parsed.error) return std::move(parsed.contours);
    takeCharacters(typed, parsed.error->offset);
    throw CommandError{takeCharacters(typed, parsed.error->size), std::move(parsed.error->message)};
}

} // namespace

void drawPath(Arguments& arguments, Session& session) {
    std::string id = arguments.id();
    if (arguments.left() + 2 >= mostWords)
        throw CommandError{arguments.peek(), tr("the shape is over the limit of 1,000,000 points")};
    const bool named = arguments.left() > 1 && std::ranges::any_of(lineAlgorithms, [&](const auto& algorithm) {
                           return sameKeyword(arguments.peek(arguments.left() - 1), algorithm.name);
                       });
    const char* const start = arguments.word(phrase("the path's data")).data();
    while (arguments.left() > (named ? 1 : 0)) arguments.word({});
    std::vector<Contour> contours = readPathData({start, arguments.last().data() + arguments.last().size()});
    session.draw(std::move(id),
                 PathShape{std::move(contours), arguments.finalKeyword(lineAlgorithms, phrase("a line algorithm"))});
}

void drawArc(Arguments& arguments, Session& session) {
    std::string id = arguments.id();
    const Canvas& canvas = session.scene.canvas();
    session.draw(std::move(id),
                 EllipseArc{arguments.point(), arguments.point(),
                            canvas.clockwise(arguments.number(phrase("the start angle"))),
                            canvas.clockwise(std::clamp(arguments.number(phrase("the sweep")), -360.0, 360.0)),
                            arguments.finalKeyword(closures, phrase("a way to close an arc"))});
}

void drawRoundedRectangle(Arguments& arguments, Session& session) {
    std::string id = arguments.id();
    const Segment diagonal{arguments.point(), arguments.point()};
    const double radius = readRadius(arguments);
    const Point radii{radius, arguments.numberIsNext() ? readRadius(arguments) : radius};
    arguments.finish();
    session.draw(std::move(id), RoundedRectangle{diagonal.from, diagonal.to, radii});
}

void drawLine(Arguments& arguments, Session& session) {
    std::string id = arguments.id();
    session.draw(std::move(id), Line{arguments.point(), arguments.point(),
                                     arguments.finalKeyword(lineAlgorithms, phrase("a line algorithm"))});
}

void drawRectangle(Arguments& arguments, Session& session) {
    std::string id = arguments.id();
    session.draw(std::move(id), Rectangle{arguments.point(), arguments.point(),
                                          arguments.finalKeyword(lineAlgorithms, phrase("a line algorithm"))});
}

void drawPolygon(Arguments& arguments, Session& session) {
    std::string id = arguments.id();
    session.draw(std::move(id), readPointList<Polygon>(arguments, lineAlgorithms, phrase("a line algorithm")));
}

void drawPolyline(Arguments& arguments, Session& session) {
    std::string id = arguments.id();
    session.draw(std::move(id), readPointList<Polyline>(arguments, lineAlgorithms, phrase("a line algorithm")));
}

void drawCurve(Arguments& arguments, Session& session) {
    std::string id = arguments.id();
    auto curve = readPointList<Curve>(arguments, curveKinds, phrase("a curve algorithm"));
    const std::size_t given = curve.points.size();
    const std::size_t needed = pointsNeeded(curve.kind);
    session.draw(std::move(id), std::move(curve));
    if (given < needed)
        session.warn(session.subject(),
                     trCount(given, "this B-spline draws nothing: it has {} control point and needs {}",
                             "this B-spline draws nothing: it has {} control points and needs {}", needed));
}

void drawEllipse(Arguments& arguments, Session& session) {
    std::string id = arguments.id();
    const Point first = arguments.point();
    const Point second = arguments.point();
    arguments.finalKeyword(ellipseAlgorithms, phrase("an ellipse algorithm"));
    const bool centreAndRadii = session.ellipseDialect() == Dialect::Year2019;
    session.draw(std::move(id), centreAndRadii ? Ellipse{first, {std::abs(second.x), 0}, {0, std::abs(second.y)}}
                                               : ellipseIn(boxOf(first, second)));
}

void drawCircle(Arguments& arguments, Session& session) {
    std::string id = arguments.id();
    const Point centre = arguments.point();
    const double radius = readRadius(arguments);
    arguments.finalKeyword(ellipseAlgorithms, phrase("a circle algorithm"));
    session.draw(std::move(id), circleAt(centre, radius));
}

void drawOval(Arguments& arguments, Session& session) {
    std::string id = arguments.id();
    const Ellipse ellipse{arguments.point(), arguments.point(), arguments.point()};
    arguments.finish();
    session.draw(std::move(id), ellipse);
}

void flood(Arguments& arguments, Session& session) {
    std::string id = arguments.id();
    const Point seed = arguments.point();
    // A small number alone is more likely a slip for 4 or 8 than a tolerance.
    const bool onlyTolerance = arguments.left() == 1 && parseNumber(arguments.peek()).value_or(0) > 8;
    const double neighbours = arguments.left() > 0 && !onlyTolerance ? arguments.number(phrase("the connectivity")) : 4;
    if (neighbours != 4 && neighbours != 8)
        throw CommandError{arguments.last(), tr("a flood fill is 4-connected or 8-connected"), {}, true};
    const auto tolerance =
        static_cast<std::uint8_t>(arguments.left() > 0 ? arguments.wholeIn(0, 255, phrase("the tolerance")) : 0);
    arguments.finish();
    session.draw(std::move(id), FloodFill{seed, neighbours == 4 ? Connectivity::Four : Connectivity::Eight, tolerance});
}

void drawImage(Arguments& arguments, Session& session) {
    std::string id = arguments.id();
    const Point corner = arguments.point();
    const std::string_view name = arguments.rest(phrase("the picture's file name"));
    const Path path = session.fileToRead(name, name, phrase("pictures"));
    SharedPicture& picture = session.importedPictures[path.string()];
    if (!picture) picture = valueOrThrow(loadPicture(path), name);
    session.draw(std::move(id), uprightPicture(picture, corner, session.scene.canvas().origin));
}

void embedImage(Arguments& arguments, Session& session) {
    const std::string name = arguments.id(phrase("the picture's name"));
    const std::string_view data = arguments.word(phrase("the picture's data"));
    arguments.finish();
    std::optional<std::string> bytes = fromBase64(data);
    if (!bytes) throw CommandError{data, tr("the picture's data is not Base64")};
    session.embeddedPictures.insert_or_assign(name, valueOrThrow(decodePicture(std::move(*bytes)), data));
}

void placeImage(Arguments& arguments, Session& session) {
    std::string id = arguments.id();
    const auto picture = session.embeddedPictures.find(arguments.id(phrase("the picture's name")));
    if (picture == session.embeddedPictures.end()) {
        throw CommandError{arguments.last(), tr("no picture has been embedded as {}", inQuotes(arguments.last()))};
    }
    Affine placement = translation(arguments.point());
    if (arguments.left() > 0) placement = {arguments.point(), arguments.point(), placement.origin};
    arguments.finish();
    session.draw(std::move(id), Picture{picture->second, placement});
}

void drawEmpty(Arguments& arguments, Session& session) {
    std::string id = arguments.id();
    arguments.finish();
    session.draw(std::move(id), Empty{});
}

} // namespace rastrum::command
