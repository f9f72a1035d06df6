// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "identity/name/words.h"

// What Scenery knows of particular words, all case-folded. A change here changes icons, so it belongs to a new look.

namespace Scenery
{

/// The role that a word has wherever it stands.
Word::Role roleOf(QStringView word);

/// Whether the word is a version mark because of a number beside it: "v" in "v2", "may" in "3 May", "pm" in "4 pm".
bool isMarkInContext(QStringView word, bool afterNumber, bool beforeNumber);

/// Whether the word belongs to a mark before it, as "of" does in "copy of".
bool isLinkWord(QStringView word);

/// The length of a common prefix that is written without a separator, as in "libcairo", or 0.
qsizetype commonPrefixLength(QStringView word);

/// Whether the ending is one that is added to a whole file name, as "gz" and "bak" are.
bool isWrapperEnding(QStringView ending);

}
