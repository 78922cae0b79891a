#include "emu/files/import/svg.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <set>
#include <utility>

#include "emu/files/import/svg_path.hpp"
#include "emu/files/import/svg_style.hpp"
#include "emu/files/import/svg_syntax.hpp"

namespace forthrex::host::importing {
namespace {

constexpr double kFarthest = 1e15;

bool is_container(const Element& element) {
  constexpr std::array<std::string_view, 4> kNames{"svg", "g", "a", "switch"};
  return std::ranges::count(kNames, element.name) != 0;
}

// What an element has from those round it.
struct Context {
  Transform transform;
  Paint paint;
  Point page{100, 100};
  int depth = 0;
  const Element* user = nullptr;  // The <use> that names it.
};

class SvgReader {
 public:
  SvgReader(std::string_view file, const Element& root) : file_(file) {
    if (root.name != "svg") fail(root, "this is XML, but no SVG drawing");
    gather(root);
    drawing_.figures = figures_in(root, {});
    if (drawing_.figures.empty()) {
      fail(root, std::string("the drawing has no lines") +
                     (warned_.empty() ? "" : "; convert its text and images to paths"));
    }
  }

  Drawing take() { return std::move(drawing_); }

 private:
  [[noreturn]] void fail(const Element& element, std::string_view cause) const {
    throw Error(place_in(file_, element.line), cause);
  }
  void warn(const Element& element, std::string_view what) {
    if (!warned_.emplace(what).second) return;
    drawing_.warnings.push_back(
        fmt::format("{}: warning: {}", place_in(file_, element.line), what));
  }

  void gather(const Element& element) {
    if (element.name == "style") styles_.add_sheet(element.text);
    ids_.emplace(fmt::format("#{}", element.attribute("id")), &element);
    for (const Element& child : element.children) gather(child);
  }

  // A view box is fitted into the element's width and height, in the middle.
  static void enter_viewport(const Element& element, Context& context) {
    const auto length = [&](std::string_view name, double whole, double otherwise) {
      std::string_view text = context.user != nullptr ? context.user->attribute(name) : "";
      if (text.empty()) text = element.attribute(name);
      return text.empty() ? otherwise : parse_length(text, whole);
    };
    const Point size{length("width", context.page.x, context.page.x),
                     length("height", context.page.y, context.page.y)};
    const std::vector<double> box = parse_numbers(element.attribute("viewBox"));
    const bool boxed = box.size() == 4 && box[2] > 0 && box[3] > 0;
    context.page = boxed ? Point{box[2], box[3]} : size;
    if (!boxed || context.depth == 1) return;
    const double scale = std::min(size.x / box[2], size.y / box[3]);
    context.transform = context.transform * Transform::shift(size * 0.5) *
                        Transform{.a = scale, .d = scale} *
                        Transform::shift(Point{box[0], box[1]} * -1 - context.page * 0.5);
  }

  void enter(const Element& element, Context& context) const {
    context.paint = styles_.paint_of(element, context.paint);
    context.transform = context.transform * parse_transform(element.attribute("transform"));
    if (element.name == "use" || element.name == "svg") {
      context.transform = context.transform *
                          Transform::shift({parse_length(element.attribute("x"), context.page.x),
                                            parse_length(element.attribute("y"), context.page.y)});
    }
    if (element.name == "svg" || element.name == "symbol") enter_viewport(element, context);
  }

  Chains outline(const Element& element, const Context& context) {
    Chains chains = outline_of(element, context.page);
    std::erase_if(chains, [](const Chain& chain) { return chain.size() < 2; });
    for (Chain& chain : chains) {
      // A filled area has an edge where its path does not close.
      if (!context.paint.stroked && chain.size() > 2) chain.push_back(chain.front());
      for (Point& point : chain) {
        point = context.transform(point);
        if (!(point.length() < kFarthest)) throw BadValue("a point is too far away");
      }
      work_ += chain.size();
    }
    return chains;
  }

  std::vector<Figure> inner_figures(const Element& element, Context context) {
    context.user = nullptr;
    if (element.name == "use") {
      const auto used = ids_.find(element.attribute("href"));
      if (used == ids_.end()) throw BadValue("it refers to nothing in this file");
      context.user = &element;
      return figures_in(*used->second, context);
    }
    std::vector<std::vector<Figure>> parts;
    std::vector<Figure> wholes;
    for (const Element& child : element.children) {
      std::vector<Figure> found = figures_in(child, context);
      if (found.empty()) continue;
      wholes.push_back(named(child, {}));
      for (const Figure& each : found) {
        wholes.back().chains.insert(wholes.back().chains.end(), each.chains.begin(),
                                    each.chains.end());
      }
      parts.push_back(std::move(found));
    }
    return parts.size() == 1 && parts[0].size() > 1 ? parts[0] : wholes;
  }

  static Figure named(const Element& element, Chains chains) {
    const std::string_view label = element.attribute("inkscape:label");
    return {std::string(label.empty() ? element.attribute("id") : label), element.line,
            std::move(chains)};
  }

  std::vector<Figure> figures_in(const Element& element, Context context) try {
    if (++context.depth > 2 * kDeepestNesting) fail(element, "a <use> contains itself");
    work_ += 1 + (element.attribute("d").size() + element.attribute("points").size()) / 64;
    if (work_ > kMostPoints) fail(element, "the drawing has too many parts");
    if (element.name == "symbol" && context.user == nullptr) return {};
    enter(element, context);
    if (!context.paint.displayed) return {};
    if (element.name == "text" || element.name == "image") {
      warn(element, fmt::format("<{}> is left out; convert it to paths", element.name));
    }
    if (!element.attribute("clip-path").empty() || !element.attribute("mask").empty()) {
      warn(element, "clipping and masks are ignored");
    }
    if (is_container(element) || element.name == "use" || element.name == "symbol") {
      return inner_figures(element, context);
    }
    Chains chains = context.paint.seen() ? outline(element, context) : Chains{};
    if (chains.empty()) return {};
    return {named(element, std::move(chains))};
  } catch (const BadValue& bad) {
    fail(element, fmt::format("in <{}>: {}", element.name, bad.what()));
  }

  std::string_view file_;
  Styles styles_;
  std::map<std::string, const Element*, std::less<>> ids_;
  std::set<std::string> warned_;
  std::size_t work_ = 0;
  Drawing drawing_;
};

}  // namespace

Drawing read_svg(std::string_view file, std::string_view text) {
  const Element root = parse_xml(file, text);
  return SvgReader(file, root).take();
}

}  // namespace forthrex::host::importing
