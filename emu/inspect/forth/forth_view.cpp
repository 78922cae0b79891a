#include "emu/inspect/forth/forth_view.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "emu/files/io/letter_case.hpp"
#include "emu/inspect/forth/header_reader.hpp"
#include "emu/inspect/packages/package_index.hpp"

namespace forthrex::inspect {

std::optional<ForthView> ForthView::open(const Machine& machine) {
  NamedValues descriptor = read_descriptor(machine);
  if (!descriptor.contains("last-header")) {
    return std::nullopt;
  }
  return ForthView(machine, std::move(descriptor));
}

ForthView::ForthView(const Machine& machine, NamedValues descriptor)
    : descriptor_(std::move(descriptor)), values_(descriptor_) {
  // The variables' saved image leads to the ROM's headers, whatever has become of RAM.
  const HeaderReader reader(machine, descriptor_);
  const Location saved{reader["last-header"], static_cast<std::int16_t>(reader["resident-image"])};
  reader.read_chain(cell_at(machine, saved), reader["first-rom-nt"], reader["last-rom-nt"] + 1U,
                    words_);
  rom_words_ = words_.size();
  const std::uint16_t constant = reader["constant-kind"];
  const std::uint16_t variable = reader["variable-kind"];
  for (const Word& word : words_) {
    if (word.kind_number == constant || word.kind_number == variable) {
      values_.emplace(host::lower_case(word.name), word.data);
    }
    constexpr std::string_view kSuffix = "-kind";
    if (word.kind_number == constant && word.name.ends_with(kSuffix) && word.data < kinds_.size() &&
        kinds_.at(word.data).empty()) {
      kinds_.at(word.data) = word.name.substr(0, word.name.size() - kSuffix.size());
    }
  }
  name_kinds(words_);
  package_index_ = std::make_shared<PackageIndex>(words_);
  refresh(machine);
}

void ForthView::name_kinds(std::span<Word> words) const {
  for (Word& word : words) {
    const std::string& kind = kinds_.at(word.kind_number);
    word.kind = kind.empty() ? fmt::format("kind {}", word.kind_number) : kind;
  }
}

bool ForthView::refresh(const Machine& machine) {
  const HeaderReader reader(machine, descriptor_);
  const std::uint16_t newest = machine.peek16(reader["last-header"]);
  const unsigned first = reader["first-ram-nt"];
  const unsigned end = reader["first-rom-nt"];

  std::vector<std::uint8_t> seen{static_cast<std::uint8_t>(newest >> 8),
                                 static_cast<std::uint8_t>(newest)};
  const auto take = [&](std::uint16_t address, int count) {
    for (int offset = 0; offset < count; ++offset) {
      seen.push_back(machine.peek(static_cast<std::uint16_t>(address + offset)));
    }
  };
  take(reader["search-order"], reader["most-order"]);
  take(reader["stamps"], 2 * reader["most-packages"]);
  for (unsigned token = first; newest < end && token <= newest; token += 0x100) {
    const auto page = machine.forth_page(
        static_cast<std::uint8_t>(reader.place_of(static_cast<std::uint16_t>(token)).page));
    seen.insert(seen.end(), page.begin(), page.end());
  }
  if (seen == seen_) {
    return false;
  }
  seen_ = std::move(seen);
  ++revision_;

  const auto order = seen_.begin() + 2;
  order_.assign(order, std::find(order, order + reader["most-order"], 0));
  stamps_.clear();
  for (int package = 0; package < reader["most-packages"]; ++package) {
    stamps_.push_back(machine.peek16(static_cast<std::uint16_t>(reader["stamps"] + 2 * package)));
  }
  words_.resize(rom_words_);
  const std::uint16_t last = reader.read_chain(newest, first, end, words_);
  // Until the Forth has started, its variables are zero.
  damaged_ =
      (newest != 0 || !order_.empty()) && rom_words_ > 0 && last != words_[rom_words_ - 1].token;
  name_kinds(std::span(words_).subspan(rom_words_));
  sort_visible();
  return true;
}

const Word* ForthView::by_token(std::uint16_t token) const {
  for (const auto part : {words().first(rom_words_), words().subspan(rom_words_)}) {
    const auto found = std::ranges::lower_bound(part, token, {}, &Word::token);
    if (found != part.end() && found->token == token) {
      return &*found;
    }
  }
  return nullptr;
}

const Word* ForthView::by_xt(std::uint16_t xt) const {
  const auto found = std::ranges::find(words_, xt, &Word::xt);
  return found != words_.end() && xt != 0 ? &*found : nullptr;
}

const Word* ForthView::system_word(std::string_view name) const {
  const auto rom = words().first(rom_words_);
  const auto found = std::ranges::find_if(
      rom, [name](const Word& word) { return word.name == name && word.kind != "local"; });
  return found != rom.end() ? &*found : nullptr;
}

bool ForthView::has_flag(const Word& word, std::string_view flag) const {
  return (word.flags & value_of(std::string(flag) + "-flag").value_or(0)) != 0;
}

bool ForthView::is_loaded(std::uint8_t package) const {
  return package == 0 || (package < stamps_.size() && stamps_[package] != 0);
}

std::vector<const Word*> ForthView::visible_words() const {
  std::vector<const Word*> visible(visible_.size());
  std::ranges::transform(visible_, visible.begin(),
                         [this](std::size_t index) { return &words_[index]; });
  return visible;
}

void ForthView::sort_visible() {
  const unsigned hidden = value_of("hidden-flag").value_or(0);
  std::vector<const Word*> visible;
  std::array<bool, 256> searched{};
  for (const std::uint8_t wordlist : order_) {
    if (std::exchange(searched.at(wordlist), true)) {
      continue;
    }
    const auto start = static_cast<std::ptrdiff_t>(visible.size());
    for (auto word = words_.rbegin(); word != words_.rend(); ++word) {
      if (word->wordlist == wordlist && is_loaded(word->package) && !word->name.empty() &&
          (word->flags & hidden) == 0 && word->kind != "local") {
        visible.push_back(&*word);
      }
    }
    // A package's words are as new as the NEEDS that last named it.
    const auto age = [this](const Word* word) {
      return word->package == 0 ? word->token : stamps_[word->package];
    };
    std::stable_sort(visible.begin() + start, visible.end(),
                     [&](const Word* a, const Word* b) { return age(a) > age(b); });
  }
  visible_.clear();
  for (const Word* word : visible) {
    visible_.push_back(static_cast<std::size_t>(word - words_.data()));
  }
}

const Word* ForthView::find(std::string_view name) const {
  for (const Word* word : visible_words()) {
    if (host::equal_ignoring_case(word->name, name)) {
      return word;
    }
  }
  return nullptr;
}

std::optional<std::uint16_t> ForthView::value_of(std::string_view name) const {
  const auto found = values_.find(name);
  return found != values_.end() ? std::optional(found->second) : std::nullopt;
}

std::optional<std::uint16_t> ForthView::fetch(const Machine& machine, std::string_view name) const {
  const auto address = value_of(name);
  return address ? std::optional(machine.peek16(*address)) : std::nullopt;
}

std::string ForthView::package_name(std::uint8_t package) const {
  if (package == 0 || package == value_of("base-package")) {
    return package == 0 ? "yours" : "base";
  }
  for (const Word& word : words_) {
    if (word.data == package && word.kind == "package") {
      return word.name;
    }
  }
  return fmt::format("package {}", package);
}

std::string ForthView::wordlist_name(std::uint8_t wordlist) const {
  if (wordlist == value_of("forth-wordlist")) {
    return "forth";
  }
  for (const char* name : {"internals", "package-names"}) {
    if (wordlist == value_of(name)) {
      return name;
    }
  }
  for (const Word& word : words_) {
    if (word.data == wordlist && word.kind == "wordlist") {
      return word.name;
    }
    if (word.size == wordlist && word.kind == "package") {
      return word.name + " internals";
    }
  }
  return fmt::format("wordlist {}", wordlist);
}

}  // namespace forthrex::inspect
