// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "hosting/picturecache.h"

#include <unordered_map>

namespace Scenery
{

/// For a part of a host that asks for its few pictures whenever it paints. It holds those that are not done, and tells only of them.
class PictureWatch : public QObject
{
    Q_OBJECT

public:
    explicit PictureWatch(PictureCache &cache);

    const Choices &choices() const;
    PictureHandle request(const PictureRequest &request);
    /// Lets go of the pictures that it waits for.
    void clear();

Q_SIGNALS:
    /// It is time to ask again.
    void changed();

private:
    void check();

    PictureCache &m_cache;
    /// With the version that was last given out.
    std::unordered_map<PictureHandle, int> m_awaited;
    int m_epoch;
};

}
