#include "emu/inspect/packages/object_system.hpp"

#include <algorithm>
#include <bitset>

#include "emu/inspect/packages/oforth.hpp"

namespace forthrex::inspect {
namespace {

constexpr std::size_t kMostGenerations = 64;

}  // namespace

const ClassInfo* ObjectSystem::class_at(std::uint16_t address) const {
  const auto found = by_address_.find(address);
  return found != by_address_.end() ? &classes_[found->second] : nullptr;
}

void ObjectSystem::plant_tree(std::vector<ClassInfo> found) {
  // A parent is older than its child. Damage that says otherwise makes a root, and never a loop.
  std::unordered_map<std::uint16_t, std::size_t> older;
  std::vector<std::vector<std::size_t>> children(found.size() + 1);
  for (std::size_t index = 0; index < found.size(); ++index) {
    const auto parent = older.find(found[index].parent);
    const bool is_root = parent == older.end();
    found[index].parent = is_root ? 0 : found[index].parent;
    children[is_root ? found.size() : parent->second].push_back(index);
    older.emplace(found[index].address, index);
  }
  for (std::size_t index = 0; index < found.size(); ++index) {
    std::stable_partition(children[index].begin(), children[index].end(),
                          [&](std::size_t child) { return !found[child].built_in; });
  }
  for (const std::size_t root : children.back()) {
    plant_branch(found, children, root, 0);
  }
  for (const Word* word : package_.words_of_kind("object-kind")) {
    named_.emplace(word->data, word);
  }
}

void ObjectSystem::plant_branch(const std::vector<ClassInfo>& found,
                                const std::vector<std::vector<std::size_t>>& children,
                                std::size_t index, int depth) {
  by_address_.emplace(found[index].address, classes_.size());
  classes_.push_back(found[index]);
  classes_.back().depth = depth;
  for (const std::size_t child : children[index]) {
    plant_branch(found, children, child, depth + 1);
  }
}

std::vector<const ClassInfo*> ObjectSystem::lineage(const ClassInfo& type) const {
  std::vector<const ClassInfo*> line;
  for (const ClassInfo* each = &type; each != nullptr && line.size() < kMostGenerations;
       each = class_at(each->parent)) {
    line.push_back(each);
  }
  return line;
}

std::uint16_t ObjectSystem::object_in(const Extent& allocation) const {
  return wrapped(allocation.start + kCellSize);
}

std::vector<ObjectInfo> ObjectSystem::objects() const {
  const MemoryMap map(package_);
  std::vector<ObjectInfo> found;
  std::bitset<0x10000> seen;
  const auto consider = [&](std::uint16_t address, const std::string& name) {
    const ClassInfo* type = seen[address] ? nullptr : class_of(address);
    if (type != nullptr && map.region_of(wrapped(address - 1)) != Region::Elsewhere) {
      seen[address] = true;
      found.push_back({address, type, name.empty() ? holders_.name_of(address) : name,
                       map.region_of(wrapped(address - 1))});
    }
  };
  for (const auto& [address, word] : named_) {
    consider(address, word->name);
  }
  for (const Extent& allocation : map.allocations()) {
    consider(object_in(allocation), "");
  }
  for (const std::uint16_t address : holders_.cells()) {
    consider(address, "");
  }
  consider(active_object(), "");
  std::ranges::sort(found, [](const ObjectInfo& a, const ObjectInfo& b) {
    return a.name.empty() != b.name.empty() ? b.name.empty() : a.address < b.address;
  });
  return found;
}

std::string ObjectSystem::describe_object(std::uint16_t object) const {
  const ClassInfo* type = class_of(object);
  if (type == nullptr) {
    return "";
  }
  const auto word = named_.find(object);
  const std::string name = word != named_.end() ? word->second->name : holders_.name_of(object);
  return type->name + (name.empty() ? " at " + hex(object) : " " + name);
}

std::string ObjectSystem::describe_address(std::uint16_t address) const {
  const auto next = named_.upper_bound(address);
  if (class_of(address) != nullptr || next == named_.begin()) {
    return describe_object(address);
  }
  const std::uint16_t object = std::prev(next)->first;
  const ClassInfo* type = class_of(object);
  if (type == nullptr) {
    return "";
  }
  std::vector<std::string> path;
  for (const FieldInfo& field : fields_of(*type, std::nullopt)) {
    path.resize(field.depth);
    path.push_back(field.name);
    if (object + field.offset == address) {
      std::string text = describe_object(object);
      for (const std::string& name : path) {
        text += " " + name;
      }
      return text;
    }
  }
  return "";
}

void ObjectSystem::read_plain(FieldInfo& field, int address, int bytes) const {
  const std::uint16_t cell = package_.cell(address);
  if (bytes == kCellSize && class_of(cell) != nullptr) {
    field.value = describe_object(cell);
    field.object = cell;
  } else {
    field.value = data_text(package_, address, bytes);
  }
}

std::vector<std::unique_ptr<ObjectSystem>> object_systems(const Machine& machine,
                                                          const Program& program) {
  std::vector<std::unique_ptr<ObjectSystem>> systems;
  systems.push_back(zsoter_system(machine, program));
  systems.push_back(neon_system(machine, program));
  systems.push_back(std::make_unique<Oforth>(machine, program));
  std::erase_if(systems, [](const auto& system) { return !system->loaded(); });
  return systems;
}

}  // namespace forthrex::inspect
