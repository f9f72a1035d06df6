// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "service/tilemaker.h"

#include "support/error.h"
#include "support/logging.h"
#include "support/threads.h"

#include <future>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

qint64 cacheLimit()
{
    return static_cast<qint64>(currentSettings()->cacheSize) << 20;
}

}

void TileMaker::run(const std::function<void()> &work)
{
    const auto task = std::make_shared<std::packaged_task<void()>>(work);
    std::future<void> done = task->get_future();
    postTo(this, [task] { (*task)(); });
    done.get();
}

void TileMaker::make(const BackdropRecipe &recipe, const std::function<void(const Tile &)> &deliver)
{
    const bool cacheable = recipe.kind == BackdropRecipe::Kind::Texture;
    if (const QImage cached = cacheable ? m_cache.find(TileCache::keyOf(recipe.digest(), renderer().usesGpu())) : QImage();
        !cached.isNull()) {
        deliver({cached, false, recipe.digest()});
        return;
    }
    const Tile tile = drawTile(recipe, std::bind_front(&TileMaker::render, this));
    deliver(tile);
    if (cacheable) {
        m_cache.insert(TileCache::keyOf(tile.digest, renderer().usesGpu()), tile.image, cacheLimit());
    }
}

qint64 TileMaker::trimCache()
{
    return m_cache.trim(cacheLimit());
}

QVariantMap TileMaker::status()
{
    const QString device = QString::fromStdString(renderer().device());
    return {
        {u"renderer"_s, renderer().usesGpu() ? u"gpu"_s : u"cpu"_s},
        {u"device"_s, device},
        {u"rendererProblem"_s, m_rendererProblem.isEmpty() ? renderer().problem() : m_rendererProblem},
        {u"cacheBytes"_s, trimCache()},
    };
}

void TileMaker::rest()
{
    m_renderer.reset();
}

BackdropRenderer &TileMaker::renderer()
{
    const Settings::Renderer choice = currentSettings()->renderer;
    if (!m_renderer || choice != m_choice) {
        m_choice = choice;
        m_rendererProblem.clear();
        m_renderer.reset();
        try {
            m_renderer = std::make_unique<BackdropRenderer>(static_cast<RendererChoice>(choice));
        } catch (const Error &error) {
            fallBackToCpu(error.message());
        }
    }
    return *m_renderer;
}

void TileMaker::render(const BackdropDesign &design, const BackdropView &view, const Tone &tone, const Raster &target)
{
    try {
        renderer().render(design, view, tone, target);
    } catch (const Error &error) {
        fallBackToCpu(error.message());
        m_renderer->render(design, view, tone, target);
    }
}

void TileMaker::fallBackToCpu(const QString &problem)
{
    qCWarning(SCENERY_LOG, "%s", qUtf8Printable(problem));
    m_rendererProblem = problem;
    m_renderer = std::make_unique<BackdropRenderer>(RendererChoice::Cpu);
}

}
