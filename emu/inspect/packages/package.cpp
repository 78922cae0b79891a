#include "emu/inspect/packages/package.hpp"

#include <algorithm>
#include <bitset>

namespace forthrex::inspect {

Package::Package(const Machine& machine, const Program& program, std::string_view name)
    : machine_(machine), program_(program) {
  const auto all = forth().words();
  const std::uint16_t package_kind = (*this)["package-kind"];
  const auto self = std::ranges::find_if(all, [&](const Word& each) {
    return each.kind_number == package_kind && each.in_rom && each.name == name;
  });
  loaded_ = self != all.end() && forth().is_loaded(static_cast<std::uint8_t>(self->data));
  if (!loaded_) {
    return;
  }
  const std::uint16_t constant_kind = (*this)["constant-kind"];
  const std::uint16_t variable_kind = (*this)["variable-kind"];
  for (auto each = self; each != all.end() && each->in_rom; ++each) {
    if (each->package == self->data) {
      words_.push_back(&*each);
      if (each->kind_number == constant_kind || each->kind_number == variable_kind) {
        values_.emplace(each->name, each->data);
      }
    }
  }
}

const Word* Package::word(std::string_view name) const {
  const auto found = std::ranges::find(words_, name, &Word::name);
  return found != words_.end() ? *found : nullptr;
}

std::uint16_t Package::operator[](std::string_view name) const {
  const auto found = values_.find(name);
  return found != values_.end() ? found->second : forth().value_of(name).value_or(0);
}

std::uint16_t Package::offset_added_by(std::string_view name) const {
  constexpr std::uint8_t kAddToD = 0xC3;
  const Word* field = word(name);
  return field != nullptr && byte_at(machine_, field->code) == kAddToD
             ? cell_at(machine_, field->code + 1)
             : 0;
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
