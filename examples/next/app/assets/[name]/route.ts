import { pageAssets } from 'widget-pages';

export async function GET(request: Request, { params }: RouteContext<'/assets/[name]'>): Promise<Response> {
  return pageAssets.serve((await params).name, request);
}
