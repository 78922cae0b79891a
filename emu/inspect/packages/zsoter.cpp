// Zsoter's classes: each is a VMT, and a wordlist with the names of its methods and fields.
#include <algorithm>
#include <bitset>

#include "emu/inspect/packages/object_system.hpp"
#include "emu/inspect/packages/values.hpp"

namespace forthrex::inspect {
namespace {

class ZsoterSystem : public ObjectSystem {
 public:
  ZsoterSystem(const Machine& machine, const Program& program)
      : ObjectSystem(machine, program, "oof") {
    if (!loaded()) {
      return;
    }
    const Package& oof = package();
    std::vector<ClassInfo> found;
    for (const std::uint16_t vmt :
         oof.chain(oof.fetch("newest-class"), oof["vmt.older"], kMostClasses)) {
      const Word* name = oof.forth().by_token(oof.cell(vmt, "vmt.name"));
      if (name == nullptr) {
        break;
      }
      found.push_back({vmt, oof.cell(vmt, "vmt.parent"), name->name, name->in_rom});
    }
    std::ranges::reverse(found);
    plant_tree(std::move(found));
  }

  [[nodiscard]] Terms terms() const override { return {"Zsoter", "VMT", "Slot", "Runs"}; }

  [[nodiscard]] std::string summary_of(const ClassInfo& type) const override {
    return "objects of " + counted(package().cell(type.address, "vmt.size"), "byte") +
           ", a VMT of " + counted(package().cell(type.address, "vmt.slots"), "slot");
  }

  [[nodiscard]] std::vector<MethodInfo> methods_of(const ClassInfo& type) const override {
    const Package& oof = package();
    std::vector<const Word*> names(
        std::min<std::size_t>(oof.cell(type.address, "vmt.slots"), kMostSlots));
    for (const Word* method : members(type, "method-kind")) {
      if (method->data < names.size()) {
        names[method->data] = method;
      }
    }
    const int inherited = type.parent != 0 ? oof.cell(type.parent, "vmt.slots") : 0;
    const int report = oof["/report"];
    std::vector<MethodInfo> slots;
    for (const Word* name : names) {
      const int index = static_cast<int>(slots.size());
      const std::uint16_t xt = oof.cell(type.address + index * kCellSize);
      MethodInfo slot{std::to_string(index), name != nullptr ? name->name : "(spare)", ""};
      slot.inherited = index < inherited && xt == oof.cell(type.parent + index * kCellSize);
      if (name != nullptr && xt == name->code.address - report) {
        slot.runs = "no body";
      } else if (name != nullptr) {
        slot.code = Location{xt};
        slot.runs = oof.program().symbols().describe(*slot.code);
      }
      slots.push_back(std::move(slot));
    }
    return slots;
  }

  [[nodiscard]] const ClassInfo* class_of(std::uint16_t object) const override {
    return class_at(package().cell(object - kCellSize));
  }

  [[nodiscard]] std::uint16_t active_object() const override { return package().fetch("op"); }

  [[nodiscard]] std::vector<FieldInfo> fields_of(
      const ClassInfo& type, std::optional<std::uint16_t> object) const override {
    std::vector<const Word*> words = members(type, "field-kind");
    std::ranges::stable_sort(words, {}, &Word::data);
    std::vector<FieldInfo> fields;
    for (std::size_t index = 0; index < std::min(words.size(), kMostMembers); ++index) {
      // A field reaches up to the next.
      const int offset = words[index]->data;
      const auto next = std::ranges::upper_bound(words, offset, {}, &Word::data);
      const int end =
          next != words.end() ? (*next)->data : package().cell(type.address, "vmt.size");
      const int bytes = end > offset ? end - offset : kCellSize;
      fields.push_back({offset, words[index]->name, counted(bytes, "byte")});
      if (object) {
        read_plain(fields.back(), *object + offset, bytes);
      }
    }
    return fields;
  }

 private:
  static constexpr std::size_t kMostSlots = 1024;

  // The words of one kind in the wordlists of the class and its ancestors, and Init.
  [[nodiscard]] std::vector<const Word*> members(const ClassInfo& type,
                                                 std::string_view kind) const {
    std::bitset<256> wordlists;
    for (const ClassInfo* each : lineage(type)) {
      wordlists[package().cell(each->address, "vmt.wordlist") & 0xFF] = true;
    }
    std::vector<const Word*> found = package().words_of_kind(kind);
    std::erase_if(found,
                  [&](const Word* word) { return !wordlists[word->wordlist] && !word->in_rom; });
    return found;
  }
};

}  // namespace

std::unique_ptr<ObjectSystem> zsoter_system(const Machine& machine, const Program& program) {
  return std::make_unique<ZsoterSystem>(machine, program);
}

}  // namespace forthrex::inspect
