#include "emu/export/image.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "emu/export/header.hpp"
#include "emu/export/plans.hpp"
#include "emu/export/settings.hpp"

namespace forthrex::exporting {
namespace {

constexpr std::uint8_t kBlank = 0xFF;
constexpr int kSizeUnit = 0x1000;
// Data stays clear of the numbers that a program might tell from addresses by their size.
constexpr Address kLowestData = 0x1000;

RomFull rom_full(const Program& program, std::vector<PieceIndex> chosen, int needed, int room) {
  const std::string largest = list_largest(program, chosen);
  const auto own =
      std::ranges::find_if(chosen, [&](PieceIndex index) { return program.pieces[index].own; });
  const Piece& piece = program.pieces[own == chosen.end() ? chosen.front() : *own];
  return {{{piece.place,
            fmt::format("the game does not fit a cartridge: with {}, it needs {} bytes of ROM, and "
                        "there is room for {}{}\nthe largest: {}",
                        piece.name, needed, room, needed <= room ? " but not in one piece" : "",
                        largest)}}};
}

class Linker {
 public:
  Linker(const Study& study, const Reach& reach, const Storage& storage, const Program& last)
      : study_(study), reach_(reach), storage_(storage), last_(last) {
    image_.starts.resize(last.pieces.size());
    image_.ram = storage.layout();
  }

  Image run(const std::string& game) {
    const Header header(last_, game);
    take({0, header.size()});
    for (Address at = system_.runtime.start; at < system_.runtime.end; ++at) {
      if (reach_.runtime.has(at)) put(at, std::span(last_.runtime).subspan(at, 1));
    }
    image_.runtime = header.size() + reach_.runtime.size();
    place_pieces();
    for (PieceIndex index = kFirstCompiled; index < last_.count(); ++index) add_piece(index);
    add_initial_values();
    image_.main = boot_cell("b.main");
    put(0, header.bytes(boot_cell("b.music"), boot_cell("b.start")));
    if (reach_.needs[kBank].needed) return with_bank(header);
    const auto end =
        static_cast<int>(std::find(taken_.rbegin(), taken_.rend(), true).base() - taken_.begin());
    const int size = (end + kSizeUnit - 1) / kSizeUnit * kSizeUnit;
    rom_.resize(static_cast<std::size_t>(size));
    image_.bytes = std::move(rom_);
    return std::move(image_);
  }

 private:
  void take(const Range& range) {
    std::fill(taken_.begin() + range.start, taken_.begin() + range.end, true);
  }

  void put(Address address, std::span<const std::uint8_t> bytes) {
    std::ranges::copy(bytes, rom_.begin() + address);
    take({address, address + static_cast<int>(bytes.size())});
  }

  // The lowest free room within a range. An even `step` keeps the start's parity.
  Address find_room(int size, const Range& within, int step = 1) {
    for (Address start = within.start, end = start; start + size <= within.end;) {
      if (end == start + size) {
        take({start, end});
        return start;
      }
      if (!taken_[end++]) continue;
      end = start += (end - start + step - 1) / step * step;
    }
    int needed = image_.runtime + image_.initial_values;
    for (const PieceIndex index : in_rom_) needed += last_.pieces[index].size();
    throw rom_full(last_, in_rom_, needed, usable_rom(reach_).size());
  }

  void place_pieces() {
    const bool banked = reach_.needs[kBank].needed;
    std::vector<PieceIndex> moving;
    for (PieceIndex index = 0; index < last_.count(); ++index) {
      const Piece& piece = last_.pieces[index];
      if (index >= kHeap && !reach_.needs[index].needed) continue;
      image_.starts[index] = piece.start;
      if (index < kFirstCompiled || storage_.in_ram(index) || piece.size() == 0) continue;
      in_rom_.push_back(index);
      if ((piece.area == kLowRomArea || piece.area == kRomArea) &&
          !(banked && piece.in_both_banks)) {
        take(piece);
      } else {
        moving.push_back(index);
      }
    }
    std::ranges::stable_sort(moving, std::greater{},
                             [&](PieceIndex index) { return last_.pieces[index].size(); });
    for (const PieceIndex index : moving) {
      const Piece& piece = last_.pieces[index];
      Range within = usable_rom(reach_);
      // A package may keep a record among code, at an even address.
      const bool data = !piece.is_code() || piece.keeps_parity();
      if (data) within.start = kLowestData + piece.start % 2;
      if (banked && piece.in_both_banks) within = {within.end, kRomSize - Header::kSwitchSize};
      image_.starts[index] = find_room(piece.size(), within, data ? 2 : 1);
    }
  }

  // A piece's bytes, for where it and the others now are.
  [[nodiscard]] Bytes relocated(PieceIndex index) const {
    const Piece& piece = last_.pieces[index];
    const Address start = image_.starts[index].value_or(piece.start);
    Bytes bytes = piece.bytes;
    if (study_.contents[index].resized || index == kHeap) return bytes;
    for (const Reference& reference : study_.contents[index].references) {
      const std::optional<Address> other = image_.starts[reference.piece];
      const bool relative = reference.form >= Reference::Form::kLongBranch && start != piece.start;
      if (other && (relative || other != last_.pieces[reference.piece].start)) {
        reference.write(bytes, start, *other);
      }
    }
    return bytes;
  }

  void add_piece(PieceIndex index) {
    const Piece& piece = last_.pieces[index];
    const std::optional<Address> start = image_.starts[index];
    if (!start || piece.size() == 0) return;
    std::fill_n(image_.owners.begin() + *start, piece.size(), index);
    if (storage_.in_ram(index)) return;
    put(*start, relocated(index));
    (piece.own ? image_.own : image_.packages) += piece.size();
  }

  [[nodiscard]] Address boot_address(const char* name) const {
    return image_.starts[last_.boot_record].value_or(0) + system_[name];
  }
  [[nodiscard]] Address boot_cell(const char* name) const {
    return cell_at(rom_, boot_address(name));
  }

  void add_initial_values() {
    Bytes ram(static_cast<std::size_t>(kConsoleRam.size()));
    for (PieceIndex index = 0; index < last_.count(); ++index) {
      const Piece& piece = last_.pieces[index];
      if (!image_.starts[index] || (index > kHeap && !storage_.in_ram(index))) continue;
      if (piece.size() == 0) continue;
      Bytes bytes = relocated(index);
      for (int at = 0; index == kSystemVariables && at < piece.size(); ++at) {
        if (!reach_.needs[index].bytes[at]) bytes[at] = 0;
      }
      std::ranges::copy(bytes, ram.begin() + (piece.start - kConsoleRam.start));
    }
    // The start-up clears whatever follows the last that is not zero.
    Bytes values(ram.begin() + (image_.ram.variables.start - kConsoleRam.start),
                 ram.begin() + (image_.ram.data_stack.start - kConsoleRam.start));
    while (values.size() > 1 && values.back() == 0) values.pop_back();
    const auto variables = static_cast<int>(values.size());
    std::ranges::copy(encode_settings(study_.program.settings, ram), std::back_inserter(values));

    image_.initial_values = static_cast<int>(values.size());
    const Address start = find_room(image_.initial_values, usable_rom(reach_));
    put(start, values);
    for (const auto& [name, value] : {std::pair{"b.image", start},
                                      {"b.image-end", start + variables},
                                      {"b.settings-end", start + image_.initial_values},
                                      {"b.data-stack", image_.ram.data_stack.end},
                                      {"b.return-stack", image_.ram.return_stack.end}}) {
      set_cell(rom_, boot_address(name), value);
    }
  }

  // The console starts in the upper half, and the second bank is the lower.
  Image with_bank(const Header& header) {
    const Address common = usable_rom(reach_).end;
    put(kRomSize - Header::kSwitchSize, Header::switch_code(boot_cell("b.start")));
    Bytes& bytes = image_.bytes = relocated(kBank);
    image_.bank = static_cast<int>(bytes.size());
    bytes.resize(static_cast<std::size_t>(common), kBlank);
    std::ranges::copy(header.bytes(Header::kUsualMusic, kRomSize - Header::kSwitchSize),
                      bytes.begin());
    bytes.insert(bytes.end(), rom_.begin() + common, rom_.end());
    bytes.insert(bytes.end(), rom_.begin(), rom_.end());
    return std::move(image_);
  }

  const Study& study_;
  const Reach& reach_;
  const Storage& storage_;
  const Program& last_;
  const System& system_ = study_.system;
  Bytes rom_ = Bytes(kRomSize, kBlank);
  std::vector<bool> taken_ = std::vector<bool>(kRomSize);
  std::vector<PieceIndex> in_rom_;
  Image image_;
};

}  // namespace

Image link_image(const Study& study, const Reach& reach, const Storage& storage,
                 const Program& last, const std::string& game) {
  return Linker(study, reach, storage, last).run(game);
}

void check_rom_size(const Study& study, const Reach& reach) {
  std::vector<PieceIndex> chosen;
  int needed = reach.runtime.size();
  for (PieceIndex index = kFirstCompiled; index < study.program.count(); ++index) {
    if (!reach.needs[index].needed) continue;
    chosen.push_back(index);
    needed += study.program.pieces[index].size();
  }
  const int room = usable_rom(reach).size();
  if (needed > room + kConsoleRam.size()) throw rom_full(study.program, chosen, needed, room);
}

}  // namespace forthrex::exporting
