// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "hosting/picturewatch.h"

namespace Scenery
{

PictureWatch::PictureWatch(PictureCache &cache)
    : m_cache(cache)
    , m_epoch(cache.epoch())
{
    connect(&cache, &PictureCache::changed, this, &PictureWatch::check);
}

const Choices &PictureWatch::choices() const
{
    return m_cache.choices();
}

PictureHandle PictureWatch::request(const PictureRequest &request)
{
    PictureHandle picture = m_cache.request(request);
    if (picture->state != Picture::State::Done) {
        m_awaited[picture] = picture->version;
    }
    return picture;
}

void PictureWatch::clear()
{
    m_awaited.clear();
}

void PictureWatch::check()
{
    bool news = std::exchange(m_epoch, m_cache.epoch()) != m_cache.epoch();
    for (auto &[picture, version] : m_awaited) {
        news = std::exchange(version, picture->version) != picture->version || news;
    }
    // Those that are done are held through the signal, since one may be too large for the cache to keep.
    const auto held = m_awaited;
    std::erase_if(m_awaited, [](const auto &entry) { return entry.first->state == Picture::State::Done; });
    if (news) {
        Q_EMIT changed();
    }
}

}
