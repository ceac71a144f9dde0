#include "engine/language/translate.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/scene/validation.hpp"
#include "engine/script/command_functions.hpp"
#include "engine/script/file_format.hpp"
#include "engine/support/file_names.hpp"
#include "engine/support/text.hpp"
#include "engine/support/word_characters.hpp"

namespace rastrum::command {
namespace {

constexpr std::array<Keyword<Join>, 4> joins{
    {{"round", Join::Round}, {"bevel", Join::Bevel}, {"miter", Join::Miter}, {"mitre", Join::Miter}}};
constexpr std::array<Keyword<Cap>, 3> caps{{{"round", Cap::Round}, {"butt", Cap::Butt}, {"square", Cap::Square}}};
constexpr std::array<Keyword<FillRule>, 2> fillRules{{{"evenodd", FillRule::EvenOdd}, {"nonzero", FillRule::NonZero}}};
constexpr std::array<Keyword<Arrows>, 4> arrowEnds{
    {{"none", Arrows::None}, {"start", Arrows::Start}, {"end", Arrows::End}, {"both", Arrows::Both}}};
constexpr std::array<Keyword<Origin>, 2> origins{{{"top-left", Origin::TopLeft}, {"bottom-left", Origin::BottomLeft}}};

/// Gives the value once it is known to be the last argument.
template <class Value> Value finished(const Arguments& arguments, Value value) {
    arguments.finish();
    return value;
}

Canvas readResized(Arguments& arguments, Canvas canvas) {
    canvas.width = arguments.wholeIn(1, limits::canvasSide, phrase("the canvas width"));
    canvas.height = arguments.wholeIn(1, limits::canvasSide, phrase("the canvas height"));
    return finished(arguments, canvas);
}

std::vector<GradientStop> readStops(Arguments& arguments) {
    std::vector<GradientStop> stops;
    do {
        const double at = arguments.numberIn(0, 1, phrase("a stop's position"));
        if (!stops.empty() && at < stops.back().at)
            throw CommandError{arguments.last(), tr("a stop may not lie before the last one"),
                               tr("a stop is five numbers: T R G B A")};
        const std::size_t before = arguments.left();
        stops.push_back({at, arguments.color()});
        if (before == 3) throw arguments.missing(phrase("the stop's alpha"));
    } while (arguments.left() > 0);
    return stops;
}

/// Nothing, unless one of a gradient's keywords is next.
std::optional<Gradient> readGradient(Arguments& arguments, const Session& session) {
    const auto comes = [&](std::string_view keyword) {
        return arguments.left() > 1 && sameKeyword(arguments.peek(), keyword) && !arguments.word(keyword).empty();
    };
    Gradient gradient;
    if (arguments.left() < 2 || shortWholeNumber(arguments.peek()) >= 0) return std::nullopt;
    if (comes("linear")) gradient.course = Segment{arguments.point(), arguments.point()};
    else if (comes("oval")) gradient.course = Ellipse{arguments.point(), arguments.point(), arguments.point()};
    else if (comes("radial")) {
        const Point centre = arguments.point();
        gradient.course = circleAt(centre, arguments.numberIn(0, limits::coordinate, phrase("the radius")));
    } else return std::nullopt;
    if (gradient.isRadial() && comes("focus")) {
        gradient.focus = arguments.point();
        gradient.focusRadius = arguments.number(phrase("the focus's radius"));
    }
    gradient.spread = comes("reflect") ? Spread::Reflect : comes("repeat") ? Spread::Repeat : Spread::Pad;
    gradient.stops = readStops(arguments);
    if (const MaybeFailure failure = validate(gradient)) throw CommandError{session.subject(), failure->message};
    return gradient;
}

} // namespace

void setColor(Arguments& arguments, Session& session) {
    if (std::optional<Gradient> gradient = readGradient(arguments, session))
        setGradient(session.pen, std::move(*gradient));
    else setPlainColor(session.pen, finished(arguments, arguments.color()));
}

void setFill(Arguments& arguments, Session& session) {
    const bool none = arguments.left() == 1 && sameKeyword(arguments.peek(), "none");
    if (std::optional<Gradient> gradient = readGradient(arguments, session))
        setFillGradient(session.pen, std::move(*gradient));
    else setPlainFill(session.pen, none ? std::nullopt : std::optional(finished(arguments, arguments.color())));
}

void setWidth(Arguments& arguments, Session& session) {
    session.pen.width = finished(arguments, arguments.numberIn(0, limits::strokeWidth, phrase("the stroke width")));
}

void setNib(Arguments& arguments, Session& session) {
    const Affine nib{arguments.point(), arguments.point(), {}};
    arguments.finish();
    if (const MaybeFailure failure = validateNib(nib)) throw CommandError{session.subject(), failure->message};
    session.pen.details.set(&StyleDetails::nib, nib);
}

void setJoin(Arguments& arguments, Session& session) {
    const Join join = arguments.keyword(joins, phrase("a join"));
    const double limit = arguments.numberIsNext() ? arguments.numberIn(1, limits::miter, phrase("the miter limit"))
                                                  : session.pen.details->miterLimit;
    session.pen.join = finished(arguments, join);
    session.pen.details.set(&StyleDetails::miterLimit, limit);
}

void setCap(Arguments& arguments, Session& session) {
    session.pen.details.set(&StyleDetails::cap, finished(arguments, arguments.keyword(caps, phrase("a cap"))));
}

void setDash(Arguments& arguments, Session& session) {
    std::vector<double> lengths;
    if (arguments.left() != 1 || !sameKeyword(arguments.peek(), "none")) {
        do lengths.push_back(arguments.numberIn(0, limits::coordinate, phrase("a dash's length")));
        while (arguments.left() > 0);
    }
    if (const MaybeFailure failure = validateDashes(lengths)) throw CommandError{session.subject(), failure->message};
    session.pen.details.set(&StyleDetails::dashes, std::move(lengths));
}

void setDashOffset(Arguments& arguments, Session& session) {
    session.pen.details.set(&StyleDetails::dashOffset, finished(arguments, arguments.coordinate(phrase("the offset"))));
}

void setArrows(Arguments& arguments, Session& session) {
    session.pen.details.set(&StyleDetails::arrows,
                            finished(arguments, arguments.keyword(arrowEnds, phrase("a place for arrows"))));
}

void setFillRule(Arguments& arguments, Session& session) {
    session.pen.details.set(&StyleDetails::fillRule,
                            finished(arguments, arguments.keyword(fillRules, phrase("a fill rule"))));
}

void setAntialias(Arguments& arguments, Session& session) {
    session.pen.antialias = finished(arguments, arguments.keyword(onOrOff, phrase("on or off")));
}

void resetCanvas(Arguments& arguments, Session& session) {
    session.apply(valueOrThrow(resetTo(readResized(arguments, session.scene.canvas())), session.subject()));
}

void resizeCanvas(Arguments& arguments, Session& session) {
    session.apply(SetCanvas{readResized(arguments, session.scene.canvas())});
}

void setBackground(Arguments& arguments, Session& session) {
    Canvas canvas = session.scene.canvas();
    canvas.background = finished(arguments, arguments.color());
    session.apply(SetCanvas{canvas});
}

void setOrigin(Arguments& arguments, Session& session) {
    Canvas canvas = session.scene.canvas();
    canvas.origin = finished(arguments, arguments.keyword(origins, phrase("an origin")));
    session.apply(SetCanvas{canvas});
}

void saveCanvas(Arguments& arguments, Session& session) {
    ++session.summary.saves;
    const std::string_view typed = arguments.rest(phrase("the picture's name"));
    std::string name = withPlainDigits(typed);
    if (!staysInside(name)) {
        throw CommandError{typed, tr("{} would leave the output folder", inQuotes(name)), ruleForStayingInside()};
    }
    if (printable(name) != name) throw CommandError{typed, tr("a picture's name may not hold control characters")};
    if (!Path(name).has_filename()) throw CommandError{typed, tr("{} names a folder, not a picture", inQuotes(name))};
    if (const std::optional<FileFormat> format = formatOf(name); !format || !isPictureFormat(*format)) name += ".bmp";

    session.step.savedAs = name;
    if (!session.hooks.save) return;
    if (const MaybeFailure failure = session.hooks.save(name, session.scene)) {
        session.summary.failedToWrite = true;
        throw CommandError{typed, failure->message};
    }
}

void show(Arguments& arguments, Session& session) {
    arguments.finish();
    if (session.hooks.show) session.hooks.show(session.scene);
}

void documentFormat(Arguments& arguments, Session& session) {
    const double version = arguments.number(phrase("the format's number"));
    if (version > newestDocumentFormat) {
        // Running on would show a wrong picture, which could then be saved over the right one.
        session.summary.ended = session.summary.refused = true;
        throw CommandError{arguments.last(),
                           tr("this document is in format {}, and this Rastrum reads up to format {}",
                              exactNumber(version), newestDocumentFormat),
                           tr("a newer Rastrum will open it")};
    }
    if (version < 1 || version != std::floor(version))
        throw CommandError{arguments.last(), tr("formats are numbered from 1")};
    arguments.finish();
    if (session.atFirstCommand) session.summary.isDocument = true;
}

void exitScript(Arguments& arguments, Session& session) { session.summary.ended = finished(arguments, true); }

} // namespace rastrum::command
