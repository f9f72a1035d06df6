// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/gpu/backdroprenderer.h"

#include "support/error.h"
#include "textures/core/tiling.h"
#include "textures/gpu/crosscheck.h"
#include "textures/gpu/gpupainter.h"

namespace Scenery
{

namespace
{

// Long enough that a broken driver costs little, and short enough that a GPU that was reset is soon used again.
constexpr std::chrono::minutes restAfterGpuFailure(1);

}

template<typename Work>
bool BackdropRenderer::tryGpu(Work work)
{
    // A context that is lost, as after a suspend, is made anew once.
    for (int attempts = m_gpu ? 2 : 1; usesGpu(); --attempts) {
        try {
            if (!m_gpu) {
                m_gpu = std::make_unique<GpuPainter>(m_choice == RendererChoice::Gpu);
                m_checked = {};
            }
            work();
            m_problem.clear();
            return true;
        } catch (const Error &error) {
            m_problem = error.message();
            m_gpu.reset();
            if (attempts == 1 && m_choice == RendererChoice::Gpu) {
                throw;
            }
            if (attempts == 1) {
                m_restUntil = std::chrono::steady_clock::now() + restAfterGpuFailure;
            }
        }
    }
    return false;
}

BackdropRenderer::BackdropRenderer(RendererChoice choice)
    : m_choice(choice)
    , m_display(choice == RendererChoice::Auto ? displayGpu() : std::nullopt)
{
    if (choice == RendererChoice::Gpu) {
        tryGpu([] { });
    }
}

BackdropRenderer::~BackdropRenderer() = default;

void BackdropRenderer::render(const BackdropDesign &design, const BackdropView &view, const Tone &tone, const Raster &target)
{
    const PixelSize tile = backdropTileSize(design, view);
    const bool repeats = std::int64_t{target.width} * target.height > tile.width * tile.height;
    const auto mode = repeats ? GpuPainter::Mode::PreRendered : GpuPainter::Mode::Direct;
    const auto paint = [&] {
        m_gpu->paint(design, view, tone, target, mode);
        crossCheckBackdrop(design, view, tone, target, m_checked.styles.insert(design.style).second);
    };
    if (!GpuPainter::hasShader(design.style) || !tryGpu(paint)) {
        renderBackdrop(design, view, tone, target);
    }
}

std::vector<float> BackdropRenderer::gaborTexture(const GaborNoise &noise, const GaborView &view, const GaborFields &fields)
{
    std::vector<float> texture;
    const auto paint = [&] {
        if (!std::exchange(m_checked.gabor, true)) {
            crossCheckGabor(*m_gpu);
        }
        texture = m_gpu->gaborTexture(noise, view, fields);
    };
    if (!tryGpu(paint)) {
        texture = Scenery::gaborTexture(noise, view, fields);
    }
    return texture;
}

void BackdropRenderer::castSurface(const std::shared_ptr<const Isosurface> &surface, const SurfaceView &view, int top, const Raster &part)
{
    const auto cast = [&] {
        m_gpu->castSurface(surface, view, top, part);
        crossCheckSurface(*surface, view, top, part);
    };
    if (!tryGpu(cast)) {
        Scenery::castSurface(*surface, view, top, part);
    }
}

bool BackdropRenderer::usesGpu() const
{
    return m_choice == RendererChoice::Gpu || (m_display && std::chrono::steady_clock::now() >= m_restUntil);
}

QString BackdropRenderer::problem() const
{
    return m_problem;
}

std::string BackdropRenderer::device() const
{
    if (m_gpu) {
        return m_gpu->renderer();
    }
    return m_display && usesGpu() ? m_display->driver.toStdString() : instructionSet();
}

}
