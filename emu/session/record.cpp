#include "emu/session/record.hpp"

#include <algorithm>
#include <map>
#include <span>
#include <utility>

namespace forthrex::host::record {
namespace {

// Version 1 of the format. Save states hold records, so a later version needs a reader beside this.
constexpr std::uint8_t kVersion = 1;
constexpr std::size_t kVersionAt = 0x1FF0;
constexpr std::uint8_t kFirstPage = 0xCD;
constexpr std::uint8_t kLastPage = 0xDF;
constexpr std::uint8_t kResidentPage = 0x83;

enum class Mark : std::uint8_t {
  kOther,
  kWord,
  kNumber,
  kInlined,
  kLocal,
  kMachineCode,
  kRun = 0x30,
  kGrowth,
  kRunEnd,
  kLine,
  kForget,
  kSource,
  kNextPage = 0x3F,
};
constexpr std::uint8_t kCellsUnknown = 0x40;
constexpr std::uint8_t kCellsFollow = 0x80;

constexpr std::uint16_t kFirstSlot = 0x0100;
constexpr std::uint16_t kFirstFrameSlot = 0x0800;
constexpr std::uint16_t kFrameOrigin = 0x1C00;
constexpr std::uint16_t kFirstAddress = 0x2000;

using Holder = Cell::Holder;

std::uint16_t wrapped(int value) { return static_cast<std::uint16_t>(value); }

// Reading past the end gives zeros, since a program may have scribbled on the record.
class Bytes {
 public:
  explicit Bytes(std::span<const std::uint8_t> bytes) : bytes_(bytes) {}
  [[nodiscard]] bool empty() const { return bytes_.empty(); }
  std::uint8_t byte() {
    if (bytes_.empty()) return 0;
    const std::uint8_t first = bytes_.front();
    bytes_ = bytes_.subspan(1);
    return first;
  }
  std::uint16_t cell() {
    const int high = byte();
    return wrapped(high << 8 | byte());
  }

 private:
  std::span<const std::uint8_t> bytes_;
};

// What is known of a definition as its entries go by.
struct Context {
  struct Inlined {
    std::uint8_t nesting;
    Token call;
    NameToken word;
  };
  struct Claim {
    std::uint8_t nesting;
    NameToken name;
  };
  std::uint16_t source = 0;
  std::vector<Inlined> inlined;
  std::map<int, Claim> locals;  // by position
};

class RecordReader {
 public:
  void read_page(Bytes bytes) {
    while (!bytes.empty()) {
      const std::uint8_t first = bytes.byte();
      const auto mark = static_cast<Mark>(first & ~(kCellsUnknown | kCellsFollow));
      if (mark == Mark::kNextPage) return;
      if (mark < Mark::kRun) {
        read_token(mark, first, bytes);
      } else {
        const std::uint16_t left = bytes.cell();
        read_entry(mark, left, bytes.cell());
      }
    }
  }

  std::vector<Definition> finish() {
    std::vector<Definition> definitions;
    for (auto& [name, ranges] : ranges_) definitions.push_back({name, std::move(ranges)});
    return definitions;
  }

 private:
  void read_entry(Mark mark, std::uint16_t left, std::uint16_t right) {
    switch (mark) {
      case Mark::kRun:
        name_ = left;
        origin_ = right;
        run_.clear();
        growth_.clear();
        break;
      case Mark::kSource: contexts_[name_].source = left; break;
      case Mark::kLine:
        line_ = left;
        depth_ = static_cast<std::int16_t>(right);
        break;
      case Mark::kGrowth: growth_[left] = right; break;
      case Mark::kRunEnd: end_run(left, right != 0); break;
      case Mark::kForget:
        ranges_.erase(ranges_.lower_bound(left), ranges_.end());
        contexts_.erase(contexts_.lower_bound(left), contexts_.end());
        break;
      default: break;
    }
  }

  void read_token(Mark mark, std::uint8_t flags, Bytes& bytes) {
    const std::uint8_t nesting = bytes.byte();
    const std::uint16_t value = bytes.cell();
    const std::uint16_t column = bytes.cell();
    Context& context = contexts_[name_];
    std::erase_if(context.inlined, [&](const auto& word) { return word.nesting >= nesting; });
    std::erase_if(context.locals, [&](const auto& at) { return at.second.nesting > nesting; });

    Range range;
    range.start = bytes.cell();
    for (const Context::Inlined& word : context.inlined) range.tokens.push_back(word.call);
    range.tokens.push_back(
        token(context.inlined.empty() ? name_ : context.inlined.back().word, column));
    if (mark == Mark::kWord || mark == Mark::kInlined) range.word = value;
    if (mark == Mark::kNumber) range.number = value;
    range.machine_code = mark == Mark::kMachineCode;
    read_cells(flags, bytes, context, range);

    if (mark == Mark::kInlined) context.inlined.push_back({nesting, range.tokens.back(), value});
    if (mark == Mark::kLocal && value != 0) context.locals[depth_] = {nesting, value};
    run_.push_back(std::move(range));
  }

  [[nodiscard]] Token token(NameToken inside, std::uint16_t column) const {
    const auto context = contexts_.find(inside);
    if (context == contexts_.end()) return {inside};
    return {inside, context->second.source, line_, column};
  }

  void read_cells(std::uint8_t flags, Bytes& bytes, const Context& context, Range& range) const {
    int pushed = depth_;
    std::vector<Cell> frame;
    range.stack_known = (flags & kCellsUnknown) == 0;
    if ((flags & kCellsFollow) != 0) {
      const std::uint16_t u_slot = bytes.cell();
      range.rest_of_stack = static_cast<std::int16_t>((bytes.byte() ^ 0x80) - 0x80);
      pushed += static_cast<std::int16_t>(bytes.cell());
      range.stack.resize(bytes.byte());
      frame.resize(bytes.byte());
      for (Cell& cell : frame) cell = read_cell(bytes, u_slot, pushed);
      for (Cell& cell : range.stack) cell = read_cell(bytes, u_slot, pushed);
      std::reverse(range.stack.begin(), range.stack.end());
    } else {
      range.stack = {Cell{range.stack_known ? Holder::kD : Holder::kUnknown}};
    }
    if (range.stack_known && pushed >= 0) range.return_depth = wrapped(pushed);

    for (const auto& [position, claim] : context.locals) {
      if (position > depth_) break;
      const auto index = static_cast<std::size_t>((depth_ - position) / 2);
      const Cell in_memory{range.stack_known ? Holder::kAtS : Holder::kUnknown,
                           wrapped(pushed - position)};
      range.locals.push_back({claim.name, index < frame.size() ? frame[index] : in_memory});
    }
  }

  static Cell read_cell(Bytes& bytes, std::uint16_t u_slot, int pushed) {
    const std::uint16_t source = bytes.cell();
    const std::uint16_t addend = bytes.cell();
    if (source >= kFirstAddress) return {Holder::kAtAddress, source, addend};
    if (source >= kFirstFrameSlot) {
      return {Holder::kAtS, wrapped(pushed - (kFrameOrigin - source)), addend};
    }
    if (source >= kFirstSlot) return {Holder::kAtU, wrapped(source - u_slot), addend};
    // The first four sources are a constant and the registers, in the order of Holder.
    if (source <= static_cast<int>(Holder::kY)) return {static_cast<Holder>(source), 0, addend};
    return {};
  }

  // Offsets count one byte for each branch, so each moves by the growth of the branches before it.
  [[nodiscard]] std::uint16_t address(std::uint16_t offset) const {
    const auto later = growth_.lower_bound(offset);
    return wrapped(origin_ + offset + (later == growth_.begin() ? 0 : std::prev(later)->second));
  }

  void end_run(std::uint16_t size, bool depth_lost) {
    std::vector<Range>& ranges = ranges_[name_];
    // What was laid down by hand lies between the last token of one run and the next run.
    if (!ranges.empty() && ranges.back().machine_code) ranges.back().end = origin_;
    for (Range& range : run_) range.start = address(range.start);
    for (std::size_t n = 0; n < run_.size(); ++n) {
      Range& range = run_[n];
      range.end = n + 1 < run_.size() ? run_[n + 1].start : wrapped(origin_ + size);
      if (depth_lost) {
        range.return_depth.reset();
        for (Local& local : range.locals) local.cell = {};
      }
      ranges.push_back(std::move(range));
    }
    run_.clear();
  }

  std::map<NameToken, std::vector<Range>> ranges_;
  std::map<NameToken, Context> contexts_;
  NameToken name_ = 0;
  std::uint16_t origin_ = 0;
  std::uint16_t line_ = 0;
  int depth_ = 0;
  std::vector<Range> run_;
  std::map<std::uint16_t, std::uint16_t> growth_;
};

}  // namespace

Record::Record(const Machine& machine) {
  const auto kernel = machine.forth_page(0);
  if (kernel.size() != kForthPageSize || kernel[kVersionAt] != kVersion) return;
  const std::uint16_t end_kept_at = Bytes(kernel.subspan(kVersionAt + 1)).cell();
  Bytes end(machine.forth_page(kResidentPage).subspan(end_kept_at % kForthPageSize));
  const std::uint16_t last_page = end.cell();
  const std::size_t last_size = end.cell() % kForthPageSize;
  if (last_page > kLastPage) return;

  RecordReader reader;
  for (std::uint8_t page = kFirstPage; page <= last_page; ++page) {
    const auto bytes = machine.forth_page(page);
    reader.read_page(Bytes(page == last_page ? bytes.first(last_size) : bytes));
  }
  definitions_ = reader.finish();
}

const Definition* Record::find(NameToken name) const {
  const auto found = std::ranges::lower_bound(definitions_, name, {}, &Definition::name);
  return found != definitions_.end() && found->name == name ? &*found : nullptr;
}

// The newest first, since a quotation lies inside the definition around it.
const Range* Record::range_at(std::uint16_t address, std::uint8_t page) const {
  if (page != 0) return nullptr;
  for (auto definition = definitions_.rbegin(); definition != definitions_.rend(); ++definition) {
    const std::vector<Range>& ranges = definition->ranges;
    const auto later = std::ranges::upper_bound(ranges, address, {}, &Range::start);
    if (later != ranges.begin() && address < std::prev(later)->end) return &*std::prev(later);
  }
  return nullptr;
}

}  // namespace forthrex::host::record
