// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/pins/iconpin.h"

#include <memory>

// A pinned icon belongs to a name, as the automatic one does: it shows wherever that name does, also as a folder's glyph.

namespace Scenery
{

class Database;

/// Every icon pin and rule at one moment, as a value that is cheap to copy. It holds a hash in place of each name.
class IconPins
{
public:
    IconPins() = default;
    explicit IconPins(const Database &store);

    /// The name's own pin, or else the first rule that is for it.
    std::optional<IconChoice> choiceFor(const QString &name) const;
    /// The pin of that choice, or else the automatic icon.
    IconPin find(const QString &name) const;
    /// Whether a rule would count if the name had no pin.
    bool hasRuleFor(const QString &name) const;

    /// As pinsRevision(), so it changes with the pins of backdrops too.
    qint64 revision() const;

    /// Whether they are copies of one snapshot.
    bool operator==(const IconPins &) const = default;

private:
    struct Data;
    std::shared_ptr<const Data> m_data;
};

/// The process keeps one snapshot, and reads the store's rows only after a change of its pins. Thread-safe.
IconPins iconPins(const Database &store);

/// The pins as they are now. It costs one stat() while the store is unchanged. Thread-safe. Throws StoreBusy.
IconPins currentIconPins();

}
