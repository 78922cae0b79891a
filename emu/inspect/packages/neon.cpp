// Neon's classes: threads of methods, and instance variables that are objects themselves.
#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <utility>

#include "emu/inspect/packages/object_system.hpp"
#include "emu/inspect/packages/values.hpp"

namespace forthrex::inspect {
namespace {

class NeonSystem : public ObjectSystem {
 public:
  NeonSystem(const Machine& machine, const Program& program)
      : ObjectSystem(machine, program, "neon") {
    if (!loaded()) {
      return;
    }
    Package& neon = package();
    neon.use_page_of("class@");
    std::vector<ClassInfo> found;
    for (const Word* word : neon.words_of_kind("class-kind")) {
      const std::uint16_t type = word->data;
      if (type != 0 && found.size() < kMostClasses && neon.cell(type, "class.self") == type &&
          neon.cell(type, "class.name") == word->token) {
        found.push_back({type, neon.cell(type, "class.super"), word->name, word->in_rom});
      }
    }
    plant_tree(std::move(found));
  }

  [[nodiscard]] Terms terms() const override { return {"Neon", "Methods", "Hash", "Runs"}; }

  [[nodiscard]] std::string summary_of(const ClassInfo& type) const override {
    const int width = package().cell(type.address, "class.width");
    return counted(package().cell(type.address, "class.length"), "byte") + " of named data" +
           (width != 0 ? ", indexed elements of " + counted(width, "byte") : "") +
           (package().cell(type.address, "class.vectored") != 0 ? ", vectored" : "");
  }

  [[nodiscard]] std::vector<MethodInfo> methods_of(const ClassInfo& type) const override {
    const Package& neon = package();
    std::vector<MethodInfo> methods;
    std::set<std::uint16_t> selectors;
    for (int thread = 0; thread < neon["class.self"]; thread += kCellSize) {
      // A thread runs on into the superclass's.
      const std::uint16_t inherited = type.parent != 0 ? neon.cell(type.parent + thread) : 0;
      bool own = true;
      for (const std::uint16_t method :
           neon.chain(neon.cell(type.address + thread), 0, kMostMembers)) {
        const Word* body = neon.forth().by_token(neon.cell(method, "method.name"));
        if (body == nullptr) {
          break;
        }
        own = own && method != inherited;
        const std::uint16_t selector = neon.cell(method, "method.selector");
        if (selectors.insert(selector).second) {
          methods.push_back({hex(selector), body->name.substr(body->name.find(' ') + 1), body->name,
                             body->code, !own});
        }
      }
    }
    // The newest first, and so the nearest ancestor's. The ready-made ones are in a page.
    std::ranges::sort(methods, {}, [](const MethodInfo& method) {
      const Location code = method.code.value_or(Location{});
      return std::pair(code.page, -code.address);
    });
    return methods;
  }

  [[nodiscard]] const ClassInfo* class_of(std::uint16_t object) const override {
    return class_at(package().cell(object - kCellSize));
  }

  [[nodiscard]] std::uint16_t active_object() const override {
    const std::uint16_t top = package().fetch("mp");
    return top < package().fetch("mp0") ? package().cell(top) : 0;
  }

  [[nodiscard]] std::vector<FieldInfo> fields_of(
      const ClassInfo& type, std::optional<std::uint16_t> object) const override {
    std::vector<FieldInfo> fields;
    add_fields(fields, type.address, object, 0, 0);
    return fields;
  }

 private:
  static constexpr int kDeepestNesting = 8;

  // The oldest first.
  [[nodiscard]] std::vector<std::uint16_t> ivars_of(std::uint16_t type) const {
    const Package& neon = package();
    auto ivars = neon.chain(neon.cell(type, "class.ivars"), 0, kMostMembers, [&](int ivar) {
      const Word* name = neon.forth().by_token(neon.cell(ivar, "ivar.name"));
      return name != nullptr && name->data == ivar;
    });
    std::ranges::reverse(ivars);
    return ivars;
  }

  // Like Int, whose value needs no line of its own.
  [[nodiscard]] bool is_scalar(std::uint16_t type) const {
    const Package& neon = package();
    const std::uint16_t newest = neon.cell(type, "class.ivars");
    return newest != 0 && neon.cell(newest) == 0 && neon.cell(newest, "ivar.class") == 0 &&
           neon.cell(type, "class.width") == 0;
  }

  void add_fields(std::vector<FieldInfo>& fields, std::uint16_t type,
                  std::optional<std::uint16_t> object, int base, int depth) const {
    const Package& neon = package();
    const auto ivars = ivars_of(type);
    const int length = neon.cell(type, "class.length");
    for (std::size_t index = 0; index < ivars.size() && fields.size() < kMostMembers; ++index) {
      const int offset = neon.cell(ivars[index], "ivar.offset");
      const int end =
          index + 1 < ivars.size() ? neon.cell(ivars[index + 1], "ivar.offset") : length;
      const ClassInfo* inner = class_at(neon.cell(ivars[index], "ivar.class"));
      fields.push_back({.offset = base + offset,
                        .name = neon.name_of(neon.cell(ivars[index], "ivar.name")),
                        .type = inner != nullptr ? inner->name : counted(end - offset, "byte"),
                        .depth = depth});
      if (inner != nullptr && !is_scalar(inner->address) && depth < kDeepestNesting) {
        add_fields(fields, inner->address, object, base + offset, depth + 1);
      } else if (object) {
        read_plain(fields.back(), *object + base + offset, end - offset);
      }
    }
    if (const int width = neon.cell(type, "class.width"); width != 0) {
      FieldInfo area{.offset = base + length, .name = "(indexed)", .depth = depth};
      area.type = "of " + counted(width, "byte");
      if (object) {
        const int count = neon.cell(*object + area.offset, "area.limit");
        area.type = fmt::format("{} {}", count, area.type);
        area.value =
            elements_text(neon, *object + area.offset + neon["area.elements"], count, width);
      }
      fields.push_back(std::move(area));
    }
  }
};

}  // namespace

std::unique_ptr<ObjectSystem> neon_system(const Machine& machine, const Program& program) {
  return std::make_unique<NeonSystem>(machine, program);
}

}  // namespace forthrex::inspect
