// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/read/table/columns.h"
#include "io/read/table/layout.h"

namespace sdp::reading {

enum class First_column { labels, values, either };

/// Whether a first column without a heading names or numbers the rows.
First_column first_column_of(const Layout& layout, Table_kind kind);

/// Whether no number in the sample has a fraction, from `first_column` on.
bool holds_only_integers(const Layout& layout, std::size_t first_column);

} // namespace sdp::reading
