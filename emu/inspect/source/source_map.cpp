#include "emu/inspect/source/source_map.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "emu/files/io/letter_case.hpp"
#include "emu/files/io/path_parts.hpp"

namespace forthrex::inspect {
namespace {

constexpr std::array kLabelWords{"then", "begin", "endcase", "endif"};

using SpotOrder = std::pair<std::int16_t, std::uint16_t>;

SpotOrder spot_order(Location location) { return {location.page, location.address}; }
SpotOrder order_of_spot(const Spot& spot) { return spot_order(spot.start); }

class SpotMaker {
 public:
  SpotMaker(const RecordNames& names, const host::SourceTable& sources, std::vector<Spot>& spots)
      : names_(names), sources_(sources), spots_(spots) {}

  void add(const record::Definition& definition) {
    last_.clear();
    const bool threaded = names_.is_threaded(definition.name);
    for (const record::Range& range : definition.ranges) {
      add(range, threaded && !range.machine_code);
    }
  }

 private:
  [[nodiscard]] std::vector<Site> sites_of(const record::Range& range) const {
    std::vector<Site> sites;
    for (const record::Token& token : range.tokens) {
      // What is inlined from the ROM is part of the token that names it.
      if (token.line == 0 && !sites.empty()) {
        break;
      }
      const auto& all = sources_.all();
      sites.push_back(
          {token.source > 0 && token.source <= all.size() ? all[token.source - 1U] : nullptr,
           token.line, token.column, names_.name_of(token.inside), token.inside});
    }
    return sites;
  }

  [[nodiscard]] CellLayout cells_of(const record::Range& range) const {
    CellLayout cells{range.stack, range.rest_of_stack, range.return_depth, {}};
    if (!range.stack_known) {
      cells.stack = {record::Cell{}};
    }
    for (const record::Local& local : range.locals) {
      cells.locals.push_back({names_.name_of(local.name), local.cell});
    }
    return cells;
  }

  void add(const record::Range& range, bool threaded) {
    const std::vector<Site> sites = sites_of(range);
    if (sites.empty()) {
      return;
    }
    Spot spot;
    spot.start = range.page == 0 ? Location{range.start} : in_page(range.start, range.page);
    spot.cells = cells_of(range);
    spot.threaded = threaded;
    const auto shared =
        static_cast<std::size_t>(std::ranges::mismatch(sites, last_).in1 - sites.begin());
    // A token that names an inlined word is a stop too, before the first of that word's own.
    for (std::size_t depth = std::min(shared, sites.size() - 1); depth < sites.size(); ++depth) {
      const bool follows = depth == shared && depth < last_.size();
      const bool innermost = depth + 1 == sites.size();
      spot.sites.assign(sites.begin(), sites.begin() + static_cast<std::ptrdiff_t>(depth) + 1);
      spot.end = innermost ? range.end : range.start;
      spot.stop = depth >= shared;
      spot.starts_word = spot.stop && !follows && depth > 0;
      spot.starts_line = spot.stop && (!follows || last_[depth].line != sites[depth].line);
      spot.compiles = !innermost || range.tokens.size() > sites.size()
                          ? names_.name_of(range.tokens[depth + 1].inside)
                      : range.word   ? names_.name_of(*range.word)
                      : range.number ? std::to_string(static_cast<std::int16_t>(*range.number))
                                     : "";
      // The record names no word for a control structure, so only the text can tell.
      spot.label = std::ranges::count(kLabelWords, host::lower_case(spot.site().token())) > 0;
      spots_.push_back(spot);
    }
    if (shared < sites.size()) {
      last_ = sites;
    }
  }

  const RecordNames& names_;
  const host::SourceTable& sources_;
  std::vector<Spot>& spots_;
  std::vector<Site> last_;
};

}  // namespace

std::string Site::token() const {
  if (!readable() || column == 0 || column > file->lines[line - 1].size()) {
    return "";
  }
  const std::string rest = file->lines[line - 1].substr(column - 1);
  return rest.substr(0, rest.find_first_of(" \t"));
}

std::string Site::brief() const {
  return file ? fmt::format("{}:{}", host::file_name_of(file->name), line) : "the prompt";
}

SourceMap::SourceMap(std::span<const record::Definition> definitions, const RecordNames& names,
                     const host::SourceTable& sources)
    : files_(sources.all()) {
  SpotMaker maker(names, sources, spots_);
  for (const record::Definition& definition : definitions) {
    maker.add(definition);
  }
  index();
}

SourceMap::SourceMap(std::span<const CodeLine> lines) {
  for (const CodeLine& line : lines) {
    Spot& spot = spots_.emplace_back();
    spot.start = line.start;
    spot.end = (line.start + line.size).address;
    spot.sites = {{line.file, line.line, 0, "", 0}};
    spot.starts_line = spots_.size() == 1 || spots_[spots_.size() - 2].sites != spot.sites;
    if (line.file && std::ranges::find(files_, line.file) == files_.end()) {
      files_.push_back(line.file);
    }
  }
  index();
}

void SourceMap::index() {
  std::ranges::stable_sort(spots_, {}, order_of_spot);
  starts_.resize(spots_.empty() ? 0 : 0x10000);
  for (const Spot& spot : spots_) {
    starts_[spot.start.address] = true;
    has_lists_ = has_lists_ || spot.threaded;
  }
}

std::span<const Spot> SourceMap::starting_at(Location location) const {
  for (const Location place : {location, Location{location.address}}) {
    const auto first = std::ranges::lower_bound(spots_, spot_order(place), {}, order_of_spot);
    const auto last = std::ranges::upper_bound(spots_, spot_order(place), {}, order_of_spot);
    if (first != last) {
      return spots().subspan(static_cast<std::size_t>(first - spots_.begin()),
                             static_cast<std::size_t>(last - first));
    }
  }
  return {};
}

const Spot* SourceMap::covering(Location location) const {
  for (const Location place : {location, Location{location.address}}) {
    auto spot = std::ranges::upper_bound(spots_, spot_order(place), {}, order_of_spot);
    while (spot != spots_.begin() && spot[-1].end == spot[-1].start.address) {
      --spot;
    }
    if (spot != spots_.begin() && spot[-1].start.page == place.page &&
        place.address < spot[-1].end) {
      return &spot[-1];
    }
  }
  return nullptr;
}

host::SharedSource SourceMap::find_file(const std::string& name) const {
  for (const bool whole : {true, false}) {
    for (const host::SharedSource& file : files_) {
      if (whole ? file->key == name || file->name == name
                : host::file_name_of(file->name) == name) {
        return file;
      }
    }
  }
  return nullptr;
}

const Spot* SourceMap::first_of_line(const host::Source& file, std::size_t line) const {
  const auto found = std::ranges::find_if(spots_, [&](const Spot& spot) {
    return spot.site().line == line && spot.site().file.get() == &file;
  });
  return found != spots_.end() ? &*found : nullptr;
}

}  // namespace forthrex::inspect
