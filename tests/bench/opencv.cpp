#include "tests/bench/workload.hpp"

#include <opencv2/imgproc.hpp>

namespace rastrum::bench {
namespace {

/// OpenCV has no curves, so they are cut into about as many segments as AGG uses.
void drawBezier(cv::Mat& canvas, const Pixel* p, const cv::Scalar& color) {
    constexpr int segments = 32;
    std::vector<cv::Point> points;
    for (int i = 0; i <= segments; ++i) {
        const double t = static_cast<double>(i) / segments;
        const double s = 1 - t;
        const Pixel at = nearestPixel(centreOf(p[0]) * (s * s * s) + centreOf(p[1]) * (3 * s * s * t) +
                                      centreOf(p[2]) * (3 * s * t * t) + centreOf(p[3]) * (t * t * t));
        points.emplace_back(at.x, at.y);
    }
    cv::polylines(canvas, points, false, color);
}

void drawAll(cv::Mat& canvas, const Workload& w) {
    std::fill_n(canvas.data, canvas.total() * canvas.elemSize(), 255);
    const int type = w.antialias ? cv::LINE_AA : cv::LINE_8;
    const auto count = static_cast<int>(w.pointsEach);
    for (std::size_t i = 0; i < w.colors.size(); ++i) {
        const auto* p = reinterpret_cast<const cv::Point*>(w.wholeShape(i));
        const cv::Scalar color(w.colors[i].r, w.colors[i].g, w.colors[i].b, 255);
        switch (w.kind) {
        case Kind::Lines: cv::line(canvas, p[0], p[1], color, static_cast<int>(w.width), type); break;
        case Kind::Polylines: throw std::logic_error("OpenCV is given no polylines");
        case Kind::Ellipses: cv::ellipse(canvas, p[0], {p[1].x, p[1].y}, 0, 0, 360, color); break;
        case Kind::Beziers: drawBezier(canvas, w.wholeShape(i), color); break;
        case Kind::Polygons: cv::fillPoly(canvas, &p, &count, 1, color, type); break;
        }
    }
}

cv::Mat viewOf(Image& image) { return {image.height, image.width, CV_8UC4, image.pixels.data()}; }

Image imageOf(const cv::Mat& canvas) {
    Image image = filledImage(canvas.cols, canvas.rows, white);
    cv::Mat view = viewOf(image);
    if (canvas.channels() == 3) cv::cvtColor(canvas, view, cv::COLOR_RGB2RGBA);
    else canvas.copyTo(view);
    return image;
}

} // namespace

/// Some of its calls are faster with three bytes a pixel and some with four. It has no fractional widths or
/// round joins, so it runs only in the rows at whole coordinates.
std::vector<Contender> openCvContenders(const Workload& workload) {
    if (workload.pixels.empty()) return {};
    cv::setNumThreads(0);
    std::vector<Contender> all;
    for (const int type : {CV_8UC3, CV_8UC4}) {
        cv::Mat canvas(canvasHeight, canvasWidth, type);
        all.push_back({"OpenCV", [canvas, &workload]() mutable { drawAll(canvas, workload); },
                       [canvas] { return imageOf(canvas); }});
    }
    return all;
}

/// It floods three bytes a pixel, or four taken as one integer.
std::vector<Contender> openCvFloods(const Image& start) {
    const auto image = std::make_shared<Image>(start);
    cv::Mat rgb;
    cv::cvtColor(viewOf(*image), rgb, cv::COLOR_RGBA2RGB);
    const auto floodBytes = [rgb]() mutable {
        cv::floodFill(rgb, {1, 1}, rgb.at<cv::Vec3b>(1, 1)[1] == 0 ? cv::Scalar(255, 255, 255) : cv::Scalar(255, 0, 0));
    };
    const auto floodIntegers = [image] {
        const Color next = image->at(1, 1) == white ? Color{255, 0, 0} : white;
        cv::floodFill(cv::Mat(image->height, image->width, CV_32SC1, image->pixels.data()), {1, 1},
                      std::bit_cast<std::int32_t>(next));
    };
    return {{"OpenCV", floodBytes, [rgb] { return imageOf(rgb); }},
            {"OpenCV", floodIntegers, [image] { return *image; }}};
}

} // namespace rastrum::bench
