#include "emu/inspect/packages/oforth.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "emu/inspect/packages/values.hpp"

namespace forthrex::inspect {
namespace {

constexpr std::size_t kMostMessages = 1024;
constexpr std::size_t kMostProperties = 32;

}  // namespace

Oforth::Oforth(const Machine& machine, const Program& program)
    : ObjectSystem(machine, program, "oforth") {
  if (!loaded()) {
    return;
  }
  const Package& oforth = package();
  storages_ = {oforth["permanent"], oforth["owned"], oforth["temporary"], oforth["marked"]};
  tag_index_ = oforth["tag.index"];
  tag_storage_ = oforth["tag.storage"];
  method_owner_ = oforth["method.owner"];
  method_older_ = oforth["method.older"];
  std::vector<ClassInfo> found;
  for (const std::uint16_t type :
       oforth.chain(oforth.fetch("newest-class"), oforth["class.older"], by_index_.size())) {
    const Word* name = oforth.forth().by_token(oforth.cell(type, "class.name"));
    if (name == nullptr) {
      break;
    }
    found.push_back({type, oforth.cell(type, "class.parent"), name->name, name->in_rom});
  }
  std::ranges::reverse(found);
  // Class is made before its parent, Object.
  std::stable_partition(found.begin(), found.end(),
                        [](const ClassInfo& type) { return type.built_in && type.parent == 0; });
  plant_tree(std::move(found));
  for (const ClassInfo& type : classes()) {
    by_index_.at(index_of(type)) = &type;
  }
}

int Oforth::index_of(const ClassInfo& type) const {
  return package().cell(type.address, "class.index") & 0xFF;
}

const ClassInfo* Oforth::class_with_index(int index) const {
  return index >= 0 && index < std::ssize(by_index_) ? by_index_.at(index) : nullptr;
}

bool Oforth::is_property(const ClassInfo& type) const {
  return package().byte(type.address + tag_index_) == package()["property-index"];
}

std::vector<MessageInfo> Oforth::messages() const {
  const Package& oforth = package();
  std::vector<MessageInfo> found;
  if (!loaded()) {
    return found;
  }
  for (const std::uint16_t message :
       oforth.chain(oforth.fetch("newest-message"), oforth["message.older"], kMostMessages)) {
    const Word* name = oforth.forth().by_token(oforth.cell(message, "message.name"));
    if (name == nullptr) {
      break;
    }
    const std::uint16_t mvt = oforth.cell(oforth.cell(message, "message.cell"));
    const bool sound = oforth.cell(mvt, "mvt.message") == message;
    found.push_back({message, name->name, name->in_rom, mvt, oforth.byte(mvt, "mvt.lower"),
                     sound ? oforth.byte(mvt, "mvt.slots") : 0});
  }
  std::ranges::reverse(found);
  return found;
}

std::vector<std::uint16_t> Oforth::method_list(std::uint16_t first) const {
  // Each method is newer than the next, and so lies higher in the dictionary.
  int above = 0x10000;
  return package().chain(first, method_older_, kMostMembers, [&](int method) {
    return std::exchange(above, method) > method &&
           class_at(package().cell(method + method_owner_)) != nullptr;
  });
}

std::vector<std::uint16_t> Oforth::entries(const MessageInfo& message) const {
  std::vector<std::uint16_t> cells(message.slots);
  for (int slot = 0; slot < message.slots; ++slot) {
    cells[slot] = package().cell(message.mvt + slot * kCellSize);
  }
  return cells;
}

MvtSlot Oforth::slot(const MessageInfo& message, int index) const {
  if (index < message.lower || index >= message.lower + message.slots) {
    return {};
  }
  const Package& oforth = package();
  const std::uint16_t entry = oforth.cell(message.mvt + (index - message.lower) * kCellSize);
  if (entry == oforth["polymorphic"]) {
    return {SlotState::Unresolved};
  }
  MvtSlot found{SlotState::Resolved, nullptr, {wrapped(entry - oforth["/prologue"])}};
  const int code = oforth["method.code"];
  for (const int method : method_list(oforth.cell(message.address, "message.methods"))) {
    if (oforth.cell(method + code) == found.code.address) {
      found.owner = class_at(oforth.cell(method + method_owner_));
    }
  }
  return found;
}

std::string Oforth::explain(const MessageInfo& message, const ClassInfo& type) const {
  const MvtSlot found = slot(message, index_of(type));
  if (index_of(type) == package()["class-index"]) {
    return "No MVT has a slot for Class: a message to a class searches each time.";
  }
  switch (found.state) {
    case SlotState::Absent:
      return fmt::format("The MVT of {} has no slot for {}. A send would first grow the table.",
                         message.name, type.name);
    case SlotState::Unresolved:
      return fmt::format("Sending {} to an instance of {} would search for a method, and keep it.",
                         message.name, type.name);
    default:
      return found.owner == nullptr
                 ? "The slot is damaged: it leads to no method of this message."
                 : fmt::format(
                       "Sending {} to an instance of {} jumps straight to the method of {}.",
                       message.name, type.name, found.owner->name);
  }
}

std::vector<const ClassInfo*> Oforth::properties_of(const ClassInfo& type) const {
  std::vector<const ClassInfo*> properties;
  for (const int link :
       package().chain(package().cell(type.address, "class.properties"), 0, kMostProperties)) {
    if (const ClassInfo* property = class_at(package().cell(link + kCellSize))) {
      properties.push_back(property);
    }
  }
  return properties;
}

std::string Oforth::summary_of(const ClassInfo& type) const {
  std::string summary =
      fmt::format("{}index {}", is_property(type) ? "a property, " : "", index_of(type));
  if (const int size = package().cell(type.address, "class.size"); size != 0) {
    summary += ", instances of " + counted(size, "byte");
  }
  for (const ClassInfo* property : properties_of(type)) {
    summary += ", is " + property->name;
  }
  return summary;
}

std::vector<MethodInfo> Oforth::methods_of(const ClassInfo& type) const {
  const Package& oforth = package();
  // The order of the search: a class, its properties, and then its parent.
  std::unordered_map<std::uint16_t, std::size_t> rank;
  for (const ClassInfo* each : lineage(type)) {
    rank.emplace(each->address, rank.size());
    for (const ClassInfo* property : properties_of(*each)) {
      rank.emplace(property->address, rank.size());
    }
  }
  const auto rank_of = [&](int method) {
    const auto found = rank.find(oforth.cell(method + method_owner_));
    return found != rank.end() ? found->second : rank.size();
  };
  std::vector<MethodInfo> methods;
  for (const MessageInfo& message : messages()) {
    for (const bool for_class : {false, true}) {
      const auto list = method_list(
          oforth.cell(message.address, for_class ? "message.class-methods" : "message.methods"));
      const auto best = std::ranges::min_element(list, {}, rank_of);
      if (best == list.end() || rank_of(*best) == rank.size()) {
        continue;
      }
      const ClassInfo& owner = *class_at(oforth.cell(*best + method_owner_));
      const bool is_virtual = (oforth.byte(*best, "method.flags") & oforth["virtual-flag"]) != 0;
      const char* kind = is_virtual ? "virtual" : "final";
      methods.push_back({for_class ? "class" : kind, message.name, owner.name,
                         Location{oforth.cell(*best, "method.code")}, &owner != &type});
    }
  }
  std::ranges::reverse(methods);
  std::stable_partition(methods.begin(), methods.end(),
                        [](const MethodInfo& each) { return !each.inherited; });
  return methods;
}

const ClassInfo* Oforth::class_of(std::uint16_t object) const {
  const bool tagged =
      object != 0 && object % 2 == 0 &&
      std::ranges::find(storages_, package().byte(object + tag_storage_)) != storages_.end();
  return tagged ? by_index_.at(package().byte(object + tag_index_)) : nullptr;
}

std::uint16_t Oforth::object_in(const Extent& allocation) const {
  // A temporary object comes after a link, which is even, as no tag is.
  return wrapped(allocation.start + (package().cell(allocation.start) % 2 == 0 ? kCellSize : 0));
}

std::string Oforth::value_text(std::uint16_t cell) const {
  const Package& oforth = package();
  if (cell % 2 != 0) {
    return std::to_string(static_cast<std::int16_t>(cell) >> 1);
  }
  const ClassInfo* type = class_of(cell);
  if (type == nullptr) {
    return cell == 0 ? "null" : hex(cell) + ", which is no object";
  }
  if (const ClassInfo* itself = class_at(cell)) {
    return itself->name;
  }
  const int index = index_of(*type);
  if (index == oforth["float-index"]) {
    return float_text(oforth.machine(), wrapped(cell + oforth["float.bits"]));
  }
  if (index == oforth["string-index"]) {
    return string_text(oforth, cell + oforth["string.text"], oforth.cell(cell, "string.length"));
  }
  if (index == oforth["word-index"] || index == oforth["message-index"]) {
    return "#" + oforth.name_of(oforth.cell(cell, "word.name"));
  }
  return describe_object(cell);
}

FieldInfo Oforth::attribute(int offset, std::string name,
                            std::optional<std::uint16_t> object) const {
  FieldInfo field{offset, std::move(name)};
  if (object) {
    const std::uint16_t cell = package().cell(*object + offset);
    const ClassInfo* type = class_of(cell);
    field.value = value_text(cell);
    field.object = type != nullptr ? cell : 0;
    if (cell == 0 || cell % 2 != 0) {
      type = class_with_index(package()[cell == 0 ? "null-index" : "integer-index"]);
    }
    field.type = type != nullptr ? type->name : "";
  }
  return field;
}

std::vector<FieldInfo> Oforth::fields_of(const ClassInfo& type,
                                         std::optional<std::uint16_t> object) const {
  const Package& oforth = package();
  std::vector<FieldInfo> fields;
  const int index = index_of(type);
  if (object && index == oforth["array-index"]) {
    const int length = oforth.cell(*object, "array.length");
    fields.push_back({oforth["array.length"], "(size)", "", std::to_string(length)});
    for (int element = 0; element < length && fields.size() < kMostMembers; ++element) {
      fields.push_back(attribute(oforth["array.elements"] + element * kCellSize,
                                 fmt::format("{} at", element + 1), object));
    }
    return fields;
  }
  if (object && index == oforth["block-index"]) {
    return {{oforth["block.xt"], "(code)", "",
             oforth.program().symbols().describe({oforth.cell(*object, "block.xt")})}};
  }
  if (object && type.built_in && index != oforth["object-index"]) {
    return {{kCellSize, "(value)", type.name, value_text(*object)}};
  }
  const std::uint16_t kind = oforth["attribute-kind"];
  for (const Word* name = oforth.forth().by_token(oforth.cell(type.address, "class.attributes"));
       name != nullptr && name->kind_number == kind && fields.size() < kMostMembers;
       name = oforth.forth().by_token(oforth.header_cell(*name, "h.link"))) {
    fields.push_back(attribute(name->data, name->name, object));
  }
  std::ranges::reverse(fields);
  return fields;
}

}  // namespace forthrex::inspect
