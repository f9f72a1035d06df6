// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "service/tilecache.h"
#include "textures/gpu/backdroprenderer.h"
#include "thumbnailer/backdrop/tile.h"

#include <QObject>
#include <QVariantMap>

namespace Scenery
{

/// Draws and caches tiles. It owns the GPU context, which belongs to one thread, so other threads go through run().
class TileMaker : public QObject
{
public:
    /// Has the maker's thread do @p work, waits for that, and throws what it threw.
    void run(const std::function<void()> &work);

    /// Hands the tile to @p deliver before it goes into the cache, so that nobody waits for the disk.
    void make(const BackdropRecipe &recipe, const std::function<void(const Tile &)> &deliver);

    /// Returns the cache's size.
    qint64 trimCache();
    /// Its keys of the service's Status().
    QVariantMap status();
    /// Gives up the GPU until the next tile.
    void rest();

private:
    BackdropRenderer &renderer();
    void render(const BackdropDesign &design, const BackdropView &view, const Tone &tone, const Raster &target);
    void fallBackToCpu(const QString &problem);

    TileCache m_cache;
    std::unique_ptr<BackdropRenderer> m_renderer;
    Settings::Renderer m_choice = Settings::Renderer::Auto;
    QString m_rendererProblem;
};

}
