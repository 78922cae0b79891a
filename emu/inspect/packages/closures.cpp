#include "emu/inspect/packages/closures.hpp"

#include <algorithm>
#include <unordered_map>

namespace forthrex::inspect {
namespace {

constexpr std::size_t kMostCaptured = 128;

// For the xt of each body, its closures less their place.
std::unordered_map<std::uint16_t, Closure> closure_bodies(const Package& package) {
  std::unordered_map<std::uint16_t, Closure> bodies;
  const std::uint16_t plan_field = package["h.plan"];
  const std::uint16_t plan_kind = package["closure-kind"];
  for (const Word& body : package.forth().user_words()) {
    const Word* plan =
        body.name.empty()
            ? package.forth().by_token(cell_at(package.machine(), body.header + plan_field))
            : nullptr;
    if (plan != nullptr && plan->kind_number == plan_kind) {
      bodies[body.xt] = {.body = &body, .plan = plan};
    }
  }
  return bodies;
}

}  // namespace

Closures::Closures(const Machine& machine, const Program& program)
    : package_(machine, program, "closures"), holders_(package_) {
  if (!loaded()) {
    return;
  }
  const auto bodies = closure_bodies(package_);
  const MemoryMap map(package_);
  const std::uint16_t mark = package_["closure-mark"];
  const std::uint16_t do_create = package_["do-create"];
  const std::uint16_t allocator = package_["h.allocator"];
  const std::uint16_t on_stack = package_["on-locals-stack"];
  for (const Extent& extent : map.in_use()) {
    for (const std::uint16_t address : map.find_cell(extent, mark)) {
      const std::uint16_t called = package_.cell(address + kCellSize);
      const auto found =
          bodies.find(called == do_create ? package_.cell(address + 2 * kCellSize) : called);
      if (found == bodies.end()) {
        continue;
      }
      // Memory that was once a stack may since have been allocated, and not yet written.
      const Closure& kind = found->second;
      if (extent.region == Region::LocalsStack ||
          cell_at(machine, kind.plan->header + allocator) != on_stack) {
        all_.push_back({address, extent.region, kind.body, kind.plan});
      }
    }
  }
}

const Closure* Closures::at(std::uint16_t address) const {
  const auto found = std::ranges::lower_bound(all_, address, {}, &Closure::address);
  return found != all_.end() && found->address == address ? &*found : nullptr;
}

std::string Closures::name_of(const Closure& closure) const {
  const std::string name = holders_.name_of(closure.address);
  return name.empty() ? hex(closure.address) : name;
}

const Word* Closures::maker_of(const Closure& closure) const {
  const auto words = package_.forth().user_words();
  for (auto index = closure.body - words.data(); index-- > 0;) {
    const Word& word = words[index];
    const int offset = closure.body->code.address - word.code.address;
    if (offset > 0 && offset < word.size && !word.name.empty() && word.kind != "local") {
      return &word;
    }
  }
  return nullptr;
}

int Closures::size_of(const Closure& closure) const {
  return package_.header_cell(*closure.plan, "h.values") +
         package_.header_cell(*closure.plan, "h.captured-bytes");
}

std::vector<Captured> Closures::captured_by(const Closure& closure) const {
  const int values = closure.address + package_.header_cell(*closure.plan, "h.values");
  const std::size_t count =
      std::min<std::size_t>(package_.header_cell(*closure.plan, "h.#captured"), kMostCaptured);
  const ForthView& forth = package_.forth();
  std::vector<Captured> captured;
  for (const Word* local = forth.by_token(package_.header_cell(*closure.plan, "h.last-captured"));
       local != nullptr && captured.size() < count;
       local = forth.by_token(package_.header_cell(*local, "h.link"))) {
    captured.push_back(read_value(*local, values));
  }
  std::ranges::reverse(captured);
  return captured;
}

Captured Closures::read_value(const Word& local, int values) const {
  const std::uint16_t address = wrapped(values + package_.header_byte(local, "h.offset"));
  const int type = package_.header_byte(local, "h.flavour") & package_["type-bits"];
  const std::uint16_t cell = package_.cell(address);
  if (type == package_["float-type"]) {
    return {local.name, "float", float_text(package_.machine(), address), address};
  }
  if (type == package_["double-type"]) {
    const auto number =
        static_cast<std::int32_t>(std::uint32_t{cell} << 16 | package_.cell(address + kCellSize));
    return {local.name, "double", std::to_string(number), address};
  }
  if (type == package_["char-type"]) {
    return {local.name, "char", std::to_string(cell & 0xFF), address};
  }
  const bool is_xt = type == package_["xt-type"];
  std::string value = cell_text(cell, package_.program());
  if (const Closure* other = at(cell)) {
    value = "closure " + name_of(*other);
  } else if (is_xt) {
    const Word* far = package_.forth().by_token(cell);
    value = "' " + package_.program().symbols().describe(
                       far != nullptr && far->xt == cell ? far->code : Location{cell});
  }
  return {local.name, is_xt ? "xt" : "cell", value, address};
}

}  // namespace forthrex::inspect
