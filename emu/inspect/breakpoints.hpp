// Places and memory accesses at which the machine stops.
#pragma once

#include <bitset>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "emu/inspect/expression.hpp"
#include "emu/inspect/source/trail.hpp"

namespace forthrex::inspect {

enum class Trigger : std::uint8_t { Execute, Read, Write, ReadOrWrite };

struct DataAccess {
  Trigger kind;
  std::uint16_t address;
  std::uint8_t value;
};

struct Breakpoint {
  int id = 0;
  Trigger trigger = Trigger::Execute;
  std::string target;         // As the user gave it.
  bool follows_name = false;  // The target is a name, and moves when the name is defined again.
  bool defined = true;        // False while that name means nothing.
  Location location;
  std::uint16_t size = 1;
  record::NameToken word = 0;  // The target, which also stops where it has been inlined.
  // One on a line keeps the text in which it was set, and so follows its line through edits.
  host::SharedSource text;
  std::size_t line = 0;
  std::optional<Site> site;  // That line's first token in the program that is running.
  std::string condition;
  Expression test;
  bool enabled = true;
  std::uint64_t hits = 0;
};

class Breakpoints {
 public:
  // `request` is a name, an address or "file:line", then perhaps "if" and a condition.
  // Throws BadInput.
  const Breakpoint& add(Trigger trigger, std::string_view request, const Scene& scene);
  // Adds a plain breakpoint at the location, or removes those that are there.
  void toggle(Location location, const Program& program);
  const Breakpoint& add_line(host::SharedSource text, std::size_t line, const Program& program);
  // Puts back one of an earlier run, whose names may mean nothing yet.
  void restore(Breakpoint breakpoint, const Scene& scene);
  void remove(int id);
  void enable(int id, bool enabled);
  // Looks the names up again, after the program's symbols have changed.
  void resolve(const Program& program);

  [[nodiscard]] const std::vector<Breakpoint>& all() const { return all_; }
  [[nodiscard]] bool any_enabled() const { return any_enabled_; }
  [[nodiscard]] bool stops_at(Location location) const;

  // Call at each bus cycle. It keeps the access if a breakpoint watches its address.
  void note(Access access, std::uint16_t address, std::uint8_t value,
            std::vector<DataAccess>& accesses) const {
    if ((access == Access::Read || access == Access::Write) && watched_[address]) {
      accesses.push_back({access == Access::Read ? Trigger::Read : Trigger::Write, address, value});
    }
  }
  // Call before each instruction, with the accesses of the one before, which it clears. Conditions
  // then see whole cells. Returns why the machine must stop, if it must.
  std::optional<std::string> check(Scene scene, std::vector<DataAccess>& accesses);
  // Call at each token that starts. Whether the machine must stop.
  bool check_token(Scene scene, const Visit& visit);

 private:
  const Breakpoint& insert(Breakpoint breakpoint);
  void index();

  std::vector<Breakpoint> all_;
  std::bitset<0x10000> watched_;
  bool any_enabled_ = false;
  int last_id_ = 0;
};

}  // namespace forthrex::inspect
