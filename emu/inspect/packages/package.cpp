#include "emu/inspect/packages/package.hpp"

#include <bitset>

#include "emu/inspect/packages/package_index.hpp"

namespace forthrex::inspect {

Package::Package(const Machine& machine, const Program& program, std::string_view name)
    : machine_(machine), program_(program) {
  const auto& packages = forth().package_index().packages;
  const auto found = packages.find(name);
  if (found != packages.end() && forth().is_loaded(found->second.number)) {
    own_ = &found->second;
  }
}

std::span<const Word> Package::words() const {
  return loaded() ? forth().words().subspan(own_->first, own_->count) : std::span<const Word>();
}

std::vector<const Word*> Package::words_of_kind(std::string_view kind) const {
  std::vector<const Word*> found;
  const Word* constant = word(kind);
  if (constant == nullptr) {
    return found;
  }
  for (const auto part : {words(), forth().user_words()}) {
    for (const Word& each : part) {
      if (each.kind_number == constant->data) {
        found.push_back(&each);
      }
    }
  }
  return found;
}

const Word* Package::word(std::string_view name) const {
  if (!loaded()) {
    return nullptr;
  }
  const auto found = own_->positions.find(name);
  return found != own_->positions.end() ? &forth().words()[found->second] : nullptr;
}

std::uint16_t Package::operator[](std::string_view name) const {
  if (loaded()) {
    if (const auto found = own_->values.find(name); found != own_->values.end()) {
      return found->second;
    }
  }
  return forth().value_of(name).value_or(0);
}

std::uint16_t Package::fetch(std::string_view variable) const { return cell((*this)[variable]); }

void Package::use_page_of(std::string_view name) {
  if (const Word* found = word(name)) {
    window_ = found->code;
  }
}

Location Package::place(int address) const {
  const bool in_window = wrapped(address) / kForthPageSize == window_.address / kForthPageSize;
  return {wrapped(address), in_window ? window_.page : Location::kAnyPage};
}

std::uint16_t Package::cell(int address) const { return cell_at(machine_, place(address)); }

std::uint16_t Package::cell(int record, std::string_view field) const {
  return cell(record + (*this)[field]);
}

std::uint8_t Package::byte(int address) const { return byte_at(machine_, place(address)); }

std::uint8_t Package::byte(int record, std::string_view field) const {
  return byte(record + (*this)[field]);
}

std::uint16_t Package::header_cell(const Word& word, std::string_view field) const {
  return cell_at(machine_, word.header + (*this)[field]);
}

std::uint8_t Package::header_byte(const Word& word, std::string_view field) const {
  return byte_at(machine_, word.header + (*this)[field]);
}

std::string Package::name_of(std::uint16_t token) const {
  const Word* found = forth().by_token(token);
  return found != nullptr ? found->name : "?";
}

std::vector<std::uint16_t> Package::chain(std::uint16_t first, int link_offset, std::size_t most,
                                          const std::function<bool(std::uint16_t)>& sound) const {
  std::vector<std::uint16_t> records;
  std::bitset<0x10000> seen;
  for (std::uint16_t record = first;
       record != 0 && records.size() < most && !seen[record] && (!sound || sound(record));
       record = cell(record + link_offset)) {
    seen[record] = true;
    records.push_back(record);
  }
  return records;
}

}  // namespace forthrex::inspect
