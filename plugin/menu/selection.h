// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <KFileItem>

#include <functional>

namespace Scenery
{

/// The items of a context menu, as the `scenery` command takes them.
class Selection
{
public:
    explicit Selection(KFileItemList items);

    const KFileItemList &items() const;
    /// Paths or URLs.
    const QStringList &folders() const;

    /// Calls @p use, perhaps later, with the names whose icons the items show.
    void withNames(const std::function<void(const QStringList &)> &use) const;

private:
    KFileItemList m_items;
    QStringList m_folders;
};

}
