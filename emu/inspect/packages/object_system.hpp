// Classes and objects, in one form for Neon's, Zsoter's and Oforth's.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "emu/inspect/packages/memory_map.hpp"
#include "emu/inspect/packages/values.hpp"

namespace forthrex::inspect {

struct ClassInfo {
  std::uint16_t address = 0;
  std::uint16_t parent = 0;
  std::string name;
  bool built_in = false;
  int depth = 0;  // In the tree.
};

struct MethodInfo {
  std::string key;  // What finds it: a slot, a hash, or the kind of method.
  std::string name;
  std::string runs;  // The name of its body or of its class, or why there is none.
  std::optional<Location> code{};
  bool inherited = false;
};

struct FieldInfo {
  int offset = 0;
  std::string name;
  std::string type{};
  std::string value{};
  std::uint16_t object = 0;  // The object that it refers to, if any.
  int depth = 0;             // Of a field of an object that lies inside another.
};

struct ObjectInfo {
  std::uint16_t address = 0;
  const ClassInfo* type = nullptr;
  std::string name;  // "" if no word holds it.
  Region region = Region::Elsewhere;
};

class ObjectSystem {
 public:
  struct Terms {
    std::string_view title;
    std::string_view methods;  // What it calls a class's methods.
    std::string_view key;      // What MethodInfo::key is.
    std::string_view runs;     // What MethodInfo::runs is.
  };

  ObjectSystem(const ObjectSystem&) = delete;
  ObjectSystem(ObjectSystem&&) = delete;
  ObjectSystem& operator=(const ObjectSystem&) = delete;
  ObjectSystem& operator=(ObjectSystem&&) = delete;
  virtual ~ObjectSystem() = default;

  [[nodiscard]] bool loaded() const { return package_.loaded(); }
  [[nodiscard]] Location place_of(std::uint16_t address) const { return package_.place(address); }
  [[nodiscard]] virtual Terms terms() const = 0;

  // Each after its parent, and the user's before the built-in ones.
  [[nodiscard]] const std::vector<ClassInfo>& classes() const { return classes_; }
  [[nodiscard]] const ClassInfo* class_at(std::uint16_t address) const;
  // Its sizes and the like, in a phrase.
  [[nodiscard]] virtual std::string summary_of(const ClassInfo& type) const = 0;
  [[nodiscard]] virtual std::vector<MethodInfo> methods_of(const ClassInfo& type) const = 0;

  // Null unless there is an object at the address.
  [[nodiscard]] virtual const ClassInfo* class_of(std::uint16_t object) const = 0;
  // The object whose method is running, or 0.
  [[nodiscard]] virtual std::uint16_t active_object() const { return 0; }
  // Those that have a name, are held by a word, are active or are on the heap.
  [[nodiscard]] std::vector<ObjectInfo> objects() const;
  // Without an object, they have no values.
  [[nodiscard]] virtual std::vector<FieldInfo> fields_of(
      const ClassInfo& type, std::optional<std::uint16_t> object) const = 0;
  // "Rock r1", or "Rock at $8000", or "" if it is no object.
  [[nodiscard]] std::string describe_object(std::uint16_t object) const;
  // The same; but inside a named object, the field: "Rock r1 Speed".
  [[nodiscard]] std::string describe_address(std::uint16_t address) const;

 protected:
  ObjectSystem(const Machine& machine, const Program& program, std::string_view package)
      : package_(machine, program, package), holders_(package_) {}

  static constexpr std::size_t kMostClasses = 1024;
  static constexpr std::size_t kMostMembers = 256;

  [[nodiscard]] const Package& package() const { return package_; }
  [[nodiscard]] Package& package() { return package_; }
  // Takes them oldest first.
  void plant_tree(std::vector<ClassInfo> found);
  // The class, its parent, and so on.
  [[nodiscard]] std::vector<const ClassInfo*> lineage(const ClassInfo& type) const;
  // Gives a field the value of some bytes that have no type.
  void read_plain(FieldInfo& field, int address, int bytes) const;
  // Where the object would be, if this allocation were one.
  [[nodiscard]] virtual std::uint16_t object_in(const Extent& allocation) const;

 private:
  void plant_branch(const std::vector<ClassInfo>& found,
                    const std::vector<std::vector<std::size_t>>& children, std::size_t index,
                    int depth);

  Package package_;
  Holders holders_;
  std::vector<ClassInfo> classes_;
  std::unordered_map<std::uint16_t, std::size_t> by_address_;
  std::map<std::uint16_t, const Word*> named_;
};

[[nodiscard]] std::unique_ptr<ObjectSystem> neon_system(const Machine&, const Program&);
[[nodiscard]] std::unique_ptr<ObjectSystem> zsoter_system(const Machine&, const Program&);
// Those that are loaded.
[[nodiscard]] std::vector<std::unique_ptr<ObjectSystem>> object_systems(const Machine& machine,
                                                                        const Program& program);

}  // namespace forthrex::inspect
