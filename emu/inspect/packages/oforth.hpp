// Oforth's classes and objects, and its messages with their virtual tables.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "emu/inspect/packages/object_system.hpp"

namespace forthrex::inspect {

struct MessageInfo {
  std::uint16_t address = 0;
  std::string name;
  bool built_in = false;
  std::uint16_t mvt = 0;
  int lower = 0;  // The class index of its first slot.
  int slots = 0;
};

enum class SlotState : std::uint8_t { Absent, Unresolved, Resolved };

struct MvtSlot {
  SlotState state = SlotState::Absent;
  const ClassInfo* owner =
      nullptr;  // Of the method that a resolved slot runs, unless it is damaged.
  Location code{};
};

class Oforth : public ObjectSystem {
 public:
  Oforth(const Machine& machine, const Program& program);

  // The oldest first.
  [[nodiscard]] std::vector<MessageInfo> messages() const;
  [[nodiscard]] int index_of(const ClassInfo& type) const;
  [[nodiscard]] const ClassInfo* class_with_index(int index) const;
  [[nodiscard]] bool is_property(const ClassInfo& type) const;
  // The cells of its MVT.
  [[nodiscard]] std::vector<std::uint16_t> entries(const MessageInfo& message) const;
  [[nodiscard]] MvtSlot slot(const MessageInfo& message, int index) const;
  // What sending the message to an instance of the class would do now, in a sentence.
  [[nodiscard]] std::string explain(const MessageInfo& message, const ClassInfo& type) const;
  // A tagged cell: an integer, null or an object.
  [[nodiscard]] std::string value_text(std::uint16_t cell) const;

  [[nodiscard]] Terms terms() const override { return {"Oforth", "Methods", "Kind", "From"}; }
  [[nodiscard]] std::string summary_of(const ClassInfo& type) const override;
  [[nodiscard]] std::vector<MethodInfo> methods_of(const ClassInfo& type) const override;
  [[nodiscard]] const ClassInfo* class_of(std::uint16_t object) const override;
  [[nodiscard]] std::vector<FieldInfo> fields_of(
      const ClassInfo& type, std::optional<std::uint16_t> object) const override;

 private:
  [[nodiscard]] std::uint16_t object_in(const Extent& allocation) const override;
  [[nodiscard]] std::vector<std::uint16_t> method_list(std::uint16_t first) const;
  [[nodiscard]] std::vector<const ClassInfo*> properties_of(const ClassInfo& type) const;
  [[nodiscard]] FieldInfo attribute(int offset, std::string name,
                                    std::optional<std::uint16_t> object) const;

  std::array<const ClassInfo*, 256> by_index_{};
  // What is asked of every heap block, message or slot.
  std::array<std::uint16_t, 4> storages_{};
  int tag_index_ = 0;
  int tag_storage_ = 0;
  int method_owner_ = 0;
  int method_older_ = 0;
};

}  // namespace forthrex::inspect
