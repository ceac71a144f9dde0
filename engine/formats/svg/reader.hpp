#pragma once

#include "engine/formats/svg/properties.hpp"
#include <set>

namespace rastrum::svg {

/// A primitive or a group on its way into the scene, in the canvas's coordinates. Its id may be empty, or not unique.
struct Node {
    Primitive primitive;
    std::vector<Node> members = {};
    /// Whether its last member is the mask of the others.
    bool isMasked = false;
};

/// What an element draws, and the box of its geometry in the coordinates that it was given.
struct Drawing {
    std::vector<Node> nodes;
    Box box = {};
};

/// Where an element is drawn.
struct Place {
    /// From its user units to the canvas.
    Affine map;
    /// What percentages are of.
    Point viewport;
    Properties style = {};
    /// That of the shape or the `use` which `context-fill` refers to.
    const Properties* context = nullptr;
    /// Boxes take time, so they are found only for a clip that is measured by one.
    bool needsBox = false;

    double diagonal() const { return length(viewport) / std::sqrt(2.0); }
    std::optional<double> find(const Element& element, std::string_view attribute, double whole) const;
    /// Each is 0 if it is not there.
    Point point(const Element& element, std::string_view x, std::string_view y) const;
};

/// All that the reading of one file shares.
struct Reader {
    Source& source;
    const Tree& tree;
    std::optional<Path> folder;
    /// Those that are being drawn, one within another.
    std::set<const Element*> open = {};
    std::unordered_map<const Element*, Properties> stylesInFile = {};
    std::map<std::string, std::shared_ptr<const Font>> fonts = {};
    std::unordered_map<const Element*, SharedPicture> pictures = {};
    std::size_t points = 0;
    std::size_t picturePixels = 0;

    void warn(const Element& element, const std::string& message, std::string_view detail = {}) const {
        source.warn(element.offset, message, detail);
    }
    /// With what it inherits where it stands, as markers, clips and gradients do.
    const Properties& styleInFile(const Element& element);
    /// The place within the element, with its style but not yet its transform.
    Place inside(const Element& element, const Place& outer) const;
    /// Null, with a warning, unless it is of that name and not open already.
    const Element* follow(const Element& from, std::string_view link, std::string_view name) const;
    void countPoints(const Element& element, std::size_t count);
};

/// While this lives, the element is open.
class Visit {
public:
    Visit(Reader& reader, const Element& element);
    Visit(const Visit&) = delete;
    Visit& operator=(const Visit&) = delete;
    ~Visit() { reader_.open.erase(&element_); }

private:
    Reader& reader_;
    const Element& element_;
};

/// Its `transform`, about its `transform-origin`.
Affine ownTransform(const Place& place);

Node groupOf(std::vector<Node> members);
/// One node for them all: the only one itself, if that has nothing of its own to lose.
Node asOne(std::vector<Node> nodes);
void append(std::vector<Node>& nodes, std::vector<Node> more);

} // namespace rastrum::svg
