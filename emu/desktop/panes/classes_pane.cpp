// The class trees of Zsoter's system, Neon and Oforth; a class's methods, and an object's fields.
#include <fmt/core.h>

#include <algorithm>
#include <unordered_map>

#include "emu/desktop/panes/package_pane.hpp"
#include "emu/inspect/packages/object_system.hpp"

namespace forthrex::desktop {
namespace {

using inspect::ObjectInfo;
using inspect::ObjectSystem;

// Of each class but the one that is selected.
constexpr std::size_t kMostObjectsListed = 4;

// A line of the tree: a system's title, a class, an object, or a count of more objects.
struct TreeRow {
  const ObjectSystem* system = nullptr;
  const inspect::ClassInfo* type = nullptr;
  std::uint16_t object = 0;
  std::string name;
  int depth = 0;
  ImU32 tint = colour::kDim;
  inspect::Region region = inspect::Region::Elsewhere;
};

void draw_method_table(Workbench& app, const ObjectSystem& system, const inspect::ClassInfo& type) {
  const std::vector<inspect::MethodInfo> methods = system.methods_of(type);
  const std::string key(system.terms().key);
  const std::string runs(system.terms().runs);
  section(fmt::format("{} of {}{}", system.terms().methods, type.name,
                      methods.empty() ? ": none" : ""));
  const UseFont font(Font::Code);
  if (methods.empty() || !begin_table("methods", {{key.c_str()}, {"Name"}, {runs.c_str(), -1}})) {
    return;
  }
  visible_rows(methods.size(), [&](std::size_t row) {
    const inspect::MethodInfo& method = methods[row];
    if (selectable_row(static_cast<int>(row), false) && method.code) {
      app.show_code(*method.code);
    }
    text(method.key, colour::kDim);
    cell(method.name, method.inherited ? colour::kDim : colour::kText);
    cell(method.runs, method.code && !method.inherited ? colour::kAccent : colour::kDim);
  });
  ImGui::EndTable();
}

class ClassesPane : public PackagePane {
  void draw_forth(Workbench& app) override {
    const auto systems = inspect::object_systems(app.machine(), app.program());
    if (systems.empty()) {
      placeholder("After NEEDS OOF, NEON or OFORTH, this shows the classes and their objects.");
      return;
    }
    const inspect::Word* asked = newly_asked(app);
    std::vector<TreeRow> rows;
    for (const auto& system : systems) {
      add_rows(rows, *system, asked);
    }
    const TreeRow* shown = find_selected(rows);
    draw_tree(rows, shown, std::min(ImGui::GetContentRegionAvail().x * 0.33F, em(16)));
    ImGui::SameLine();
    ImGui::BeginChild("details");
    if (shown != nullptr) {
      draw_details(app, *shown);
    }
    ImGui::EndChild();
  }

  void select(const inspect::ClassInfo& type, std::uint16_t object) {
    class_ = type.address;
    object_ = object;
  }

  void add_rows(std::vector<TreeRow>& rows, const ObjectSystem& system,
                const inspect::Word* asked) {
    std::vector<ObjectInfo> objects = system.objects();
    // A field may have led to an object that is not otherwise listed.
    const inspect::ClassInfo* led_to = object_ != 0 ? system.class_of(object_) : nullptr;
    if (led_to != nullptr && led_to->address == class_ &&
        std::ranges::find(objects, object_, &ObjectInfo::address) == objects.end()) {
      objects.push_back({object_, led_to, ""});
    }
    std::unordered_map<const inspect::ClassInfo*, std::vector<const ObjectInfo*>> instances;
    for (const ObjectInfo& object : objects) {
      instances[object.type].push_back(&object);
      if (asked != nullptr && asked->data == object.address) {
        select(*object.type, object.address);
      }
    }
    rows.push_back({.system = &system, .name = std::string(system.terms().title)});
    for (const inspect::ClassInfo& type : system.classes()) {
      if (asked != nullptr && asked->data == type.address) {
        select(type, 0);
      }
      rows.push_back({&system, &type, 0, type.name, type.depth,
                      type.built_in ? colour::kText : colour::kAccent});
      const std::vector<const ObjectInfo*>& own = instances[&type];
      const std::size_t listed =
          type.address == class_ ? own.size() : std::min(own.size(), kMostObjectsListed);
      for (const ObjectInfo* object : std::span(own).first(listed)) {
        rows.push_back({&system, &type, object->address,
                        object->name.empty() ? inspect::hex(object->address) : object->name,
                        type.depth + 1, colour::kGood, object->region});
      }
      if (listed < own.size()) {
        rows.push_back(
            {&system, &type, 0, fmt::format("{} more", own.size() - listed), type.depth + 1});
      }
    }
  }

  // Failing that: its class, the user's first class, or any class.
  [[nodiscard]] const TreeRow* find_selected(const std::vector<TreeRow>& rows) const {
    const auto best = std::ranges::max_element(rows, {}, [this](const TreeRow& row) {
      if (row.type == nullptr) {
        return 0;
      }
      if (row.type->address == class_) {
        return row.object == object_ ? 4 : 3;
      }
      return row.type->built_in ? 1 : 2;
    });
    return best->type != nullptr ? &*best : nullptr;
  }

  void draw_tree(const std::vector<TreeRow>& rows, const TreeRow* shown, float width) {
    ImGui::BeginChild("tree", {width, 0});
    if (const UseFont font(Font::Code); begin_table("rows", {{"", -1}}, -1)) {
      visible_rows(rows.size(), [&](std::size_t index) {
        const TreeRow& row = rows[index];
        if (selectable_row(static_cast<int>(index), &row == shown) && row.type != nullptr) {
          select(*row.type, row.object);
        }
        if (row.type == nullptr) {
          section(row.name);
        } else {
          text(std::string(std::size_t{2} * row.depth, ' ') + row.name, row.tint);
        }
      });
      ImGui::EndTable();
    }
    ImGui::EndChild();
  }

  void draw_details(Workbench& app, const TreeRow& row) {
    const ObjectSystem& system = *row.system;
    const std::uint16_t address = row.object != 0 ? row.object : row.type->address;
    {
      const UseFont font(Font::Heading);
      text(row.name);
    }
    ImGui::SameLine(0, em(1));
    if (ImGui::SmallButton(fmt::format("Memory at {}", inspect::hex(address)).c_str())) {
      app.show_memory(system.place_of(address));
    }
    std::string about;
    if (row.object != 0) {
      about = "An object of the class " + row.type->name;
      about += row.region == inspect::Region::Elsewhere
                   ? ""
                   : fmt::format(", in the {}", inspect::region_name(row.region));
      about += row.object == system.active_object() ? ". It is the active object" : "";
    } else {
      const inspect::ClassInfo* parent = system.class_at(row.type->parent);
      about = (parent != nullptr ? "A child of " + parent->name : "A root") + ": " +
              system.summary_of(*row.type);
    }
    wrapped_text(about + ".", colour::kDim);
    if (row.object != 0) {
      draw_fields(row);
    }
    draw_method_table(app, system, *row.type);
    if (row.object == 0) {
      draw_fields(row);
    }
  }

  void draw_fields(const TreeRow& row) {
    const std::vector<inspect::FieldInfo> fields = row.system->fields_of(
        *row.type, row.object != 0 ? std::optional(row.object) : std::nullopt);
    section(fields.empty() ? "Fields: none" : "Fields");
    const UseFont font(Font::Code);
    if (fields.empty() ||
        !begin_table("fields",
                     {{"At"}, {"Name"}, {"Type"}, {row.object != 0 ? "Value" : "", -1}})) {
      return;
    }
    for (const inspect::FieldInfo& field : fields) {
      cell(fmt::format("{:+}", field.offset), colour::kDim);
      cell(std::string(field.depth, ' ') + field.name);
      cell(field.type, colour::kDim);
      ImGui::TableNextColumn();
      if (field.object == 0) {
        wrapped_text(field.value, colour::kGood);
      } else if (link(field.value)) {
        select(*row.system->class_of(field.object), field.object);
      }
    }
    ImGui::EndTable();
  }

  std::uint16_t class_ = 0;
  std::uint16_t object_ = 0;  // 0 for the class itself.
};

}  // namespace

std::unique_ptr<Pane> make_classes_pane() { return std::make_unique<ClassesPane>(); }

}  // namespace forthrex::desktop
