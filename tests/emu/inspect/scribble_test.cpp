// The packages' readers, on memory that a program has scribbled over.
#include <fstream>
#include <random>
#include <sstream>

#include "emu/inspect/packages/closures.hpp"
#include "emu/inspect/packages/code_fields.hpp"
#include "emu/inspect/packages/collections.hpp"
#include "emu/inspect/packages/mvt_changes.hpp"
#include "tests/emu/inspect/bench.hpp"

namespace forthrex::test {
namespace {

// The characters that the panes would show of classes, objects and MVTs.
std::size_t read_object_systems(const Machine& machine, const inspect::Program& program) {
  std::size_t size = 0;
  for (const auto& system : inspect::object_systems(machine, program)) {
    for (const inspect::ClassInfo& type : system->classes()) {
      size += system->summary_of(type).size() + system->methods_of(type).size() +
              system->fields_of(type, std::nullopt).size();
    }
    for (const inspect::ObjectInfo& object : system->objects()) {
      for (const inspect::FieldInfo& field : system->fields_of(*object.type, object.address)) {
        size += field.value.size();
        REQUIRE((field.object == 0 || system->class_of(field.object) != nullptr));
      }
    }
  }
  const inspect::Oforth oforth(machine, program);
  const auto messages = oforth.messages();
  inspect::MvtChanges().look(oforth, messages);
  for (const inspect::MessageInfo& message : messages) {
    for (const inspect::ClassInfo& type : oforth.classes()) {
      size += message.slots > 0 ? oforth.explain(message, type).size() : 0;
    }
  }
  return size;
}

std::size_t read_other_packages(const Machine& machine, const inspect::Program& program) {
  std::size_t size = 0;
  const inspect::Closures closures(machine, program);
  for (const inspect::Closure& closure : closures.all()) {
    size += closures.name_of(closure).size() + closures.captured_by(closure).size() +
            (closures.maker_of(closure) != nullptr ? 1 : 0);
  }
  const inspect::Strings strings(machine, program);
  for (std::size_t index = 0; index < strings.in_use(); ++index) {
    size += strings[index].text.size();
  }
  const inspect::Lists lists(machine, program);
  for (std::size_t index = 0; index < lists.size(); ++index) {
    size += lists[index].elements.size();
  }
  for (const inspect::Word& word : program.forth()->words()) {
    if (word.kind == "mcf" && !word.in_rom) {
      size += inspect::code_fields_of(machine, program, word).fields.size();
    }
  }
  for (const inspect::PackageStack& stack : inspect::package_stacks(machine, program)) {
    size += stack.items.size();
  }
  return size;
}

// Noise, links to other records, loops, or a fill; in the user's area, the resident variables or
// the headers.
void scribble(Machine& machine, const inspect::ForthView& forth, std::mt19937& random) {
  const unsigned start = *forth.value_of("user-start");
  const unsigned here = *forth.fetch(machine, "dp");
  const unsigned heap = *forth.fetch(machine, "heap-low");
  const unsigned end = *forth.value_of("window-start");
  const auto somewhere = [&] {
    return static_cast<std::uint16_t>(random() % 3 != 0 ? start + random() % (here - start)
                                                        : heap + random() % (end - heap));
  };
  const auto users = std::ranges::count(forth.words(), false, &inspect::Word::in_rom);
  const unsigned style = random() % 4;
  const auto fill = static_cast<std::uint16_t>(random() % 2 != 0 ? somewhere() : random() % 2 - 1);
  for (unsigned count = 1U << random() % 12; count > 0; --count) {
    inspect::Location place{somewhere()};
    if (random() % 64 == 0) {
      place = forth.words().last(users)[random() % users].header + static_cast<int>(random() % 24);
    }
    const std::array<std::uint16_t, 4> cells{static_cast<std::uint16_t>(random()), somewhere(),
                                             place.address, fill};
    inspect::store_byte(machine, place, static_cast<std::uint8_t>(cells.at(style) >> 8));
    inspect::store_byte(machine, place + 1, static_cast<std::uint8_t>(cells.at(style)));
  }
}

TEST_CASE("the packages' readers end, and give little, whatever has been scribbled") {
  std::ostringstream source;
  source << std::ifstream(FORTHREX_PACKAGES_PROGRAM).rdbuf();
  const Bench bench = Bench::forth(source.str());
  const auto read_all = [](const Machine& machine, const inspect::Program& program) {
    return read_object_systems(machine, program) + read_other_packages(machine, program);
  };
  const std::size_t whole = read_all(bench.machine(), bench.program());
  REQUIRE(whole > 1000);
  inspect::Program program = bench.program();
  int damaged = 0;
  for (unsigned seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    std::mt19937 random(seed);
    Machine machine = bench.machine();
    scribble(machine, *bench.program().forth(), random);
    program.refresh(machine);
    const std::size_t size = read_all(machine, program);
    CHECK(size < 100 * whole);
    damaged += size != whole ? 1 : 0;
  }
  CHECK(damaged > 50);
}

}  // namespace
}  // namespace forthrex::test
