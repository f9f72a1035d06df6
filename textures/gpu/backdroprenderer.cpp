// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/gpu/backdroprenderer.h"

#include "support/error.h"
#include "textures/core/tiling.h"
#include "textures/gpu/gpupainter.h"

namespace Scenery
{

template<typename Work>
bool BackdropRenderer::tryGpu(Work work)
{
    try {
        work();
        return true;
    } catch (const Error &) {
        if (m_choice == RendererChoice::Gpu) {
            throw;
        }
        m_gpu.reset();
        return false;
    }
}

BackdropRenderer::BackdropRenderer(RendererChoice choice)
    : m_choice(choice)
{
    if (choice != RendererChoice::Cpu) {
        tryGpu([&] { m_gpu = std::make_unique<GpuPainter>(choice == RendererChoice::Gpu); });
    }
}

BackdropRenderer::~BackdropRenderer() = default;

void BackdropRenderer::render(const BackdropDesign &design, const BackdropView &view, const Tone &tone, const Raster &target)
{
    const PixelSize tile = backdropTileSize(design, view);
    const bool repeats = std::int64_t{target.width} * target.height > tile.width * tile.height;
    const auto mode = repeats ? GpuPainter::Mode::PreRendered : GpuPainter::Mode::Direct;
    if (!m_gpu || !tryGpu([&] { m_gpu->paint(design, view, tone, target, mode); })) {
        renderBackdrop(design, view, tone, target);
    }
}

std::vector<float> BackdropRenderer::gaborTexture(const GaborNoise &noise, const GaborView &view, const GaborFields &fields)
{
    std::vector<float> texture;
    if (!m_gpu || !tryGpu([&] { texture = m_gpu->gaborTexture(noise, view, fields); })) {
        texture = Scenery::gaborTexture(noise, view, fields);
    }
    return texture;
}

bool BackdropRenderer::usesGpu() const
{
    return m_gpu != nullptr;
}

std::string BackdropRenderer::device() const
{
    return m_gpu ? m_gpu->renderer() : instructionSet();
}

}
